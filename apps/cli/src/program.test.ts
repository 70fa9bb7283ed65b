import { expect, test } from "vitest";
import { swept } from "../../../test/sweep.fixture.js";
import { workspace } from "./command.fixture.js";
import { COMMANDS } from "./commands/index.js";

test("--version and --help", () => {
  const { run } = workspace();
  expect(run("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  const { stdout } = run("--help");
  for (const name of Object.keys(COMMANDS)) expect(stdout).toContain(`\n  ${name} `);
});

test.each(swept(Object.keys(COMMANDS), 6))("%s --help has an example", (name) => {
  expect(workspace().run(`${name} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(new RegExp(`Examples?:[^]*bitloom ${name}`)),
  });
});

test("list gives each codec with the fixed keys", () => {
  const { run } = workspace();
  const codecs = run("list --json").json();
  for (const codec of codecs)
    expect(Object.keys(codec)).toEqual(["id", "role", "package", "summary", "options"]);
  expect(codecs).toContainEqual(
    expect.objectContaining({ id: "bwt", role: "transform", package: "@bitloom/transforms" }),
  );
  expect(run("list default").stdout).toContain("bwt");
  expect(run("list auto").stdout).toContain("it chooses the stages for each block");
  expect(run("list fast").stdout).toContain("It stands for lzfast.");
  expect(run("list store").stdout).toContain("Changes nothing");
  expect(run("list btw")).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean "bwt"') });
});
