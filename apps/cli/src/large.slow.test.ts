import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { workspace } from "./command.fixture.js";

test("5 GiB round-trip through pipes, and a range is read past 4 GiB", () => {
  const text = Buffer.from(sampleText(1_000_003));
  const copies = Math.ceil((5 * 2 ** 30) / text.length);
  const source = `cat ${"text ".repeat(copies)}`;
  const { shell, run } = workspace({ text });
  expect(shell(`${source} | bitloom > big.blm && bitloom -d < big.blm | cksum`)).toMatchObject({
    status: 0,
    stdout: shell(`${source} | cksum`).stdout,
    stderr: "",
  });
  expect(run("info big.blm --json").json().size).toBe(copies * text.length);
  const start = 5000 * text.length;
  expect(run(`-dc --range ${start}:${start + 1000} big.blm`).bytes.equals(text.subarray(0, 1000))).toBe(true);
});
