import { mkdirSync } from "node:fs";
import { createMessageCodec, trainDictionary } from "@bitloom/messages";
import { expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

const lines = Array.from(
  { length: 40 },
  (_, index) => `{"order":${index * index},"state":"packed and labelled"}`,
);
const expected = Buffer.from(trainDictionary(lines));

test("--lines trains as the library does, and measures every tenth line with a dictionary of the rest", () => {
  const { run, read } = workspace({ log: `\ufeff${lines.join("\r\n")}\r\n\r\n` });
  const report = run("train --lines log -o d --json").json();
  expect(read("d").equals(expected)).toBe(true);
  const isHeld = (_, index) => index % 10 === 9;
  const dictionary = trainDictionary(lines.filter((line, index) => !isHeld(line, index)));
  const total = (options) =>
    Buffer.concat(lines.filter(isHeld).map(createMessageCodec(options).encode)).length;
  expect(report).toEqual({
    file: "d",
    size: expected.length,
    samples: 40,
    bytes: lines.join("").length,
    heldBack: {
      samples: 4,
      bytes: lines.filter(isHeld).join("").length,
      without: { small: total({}), fast: total({ method: "fast" }) },
      with: { small: total({ dictionary }), fast: total({ dictionary, method: "fast" }) },
    },
  });
});

test("each file is a sample, and the dictionary serves -D", () => {
  const { run, read, write, path } = workspace({ order: '{"order":7,"state":"packed and labelled"}' });
  mkdirSync(path("samples"));
  for (const [index, line] of lines.entries()) write(`samples/${100 + index}`, line);
  expect(run("train -r samples -o d").stdout).toMatch(/from 40 samples[\s\S]*without the dictionary/);
  expect(read("d").equals(expected)).toBe(true);
  const { bytes } = run("-c -D d order");
  expect(bytes.length).toBeLessThan(run("-c order").bytes.length - 10);
  expect(run("-d -D d", bytes).stdout).toBe(String(read("order")));
});

test("one sample works, with a hint", () => {
  expect(workspace().run("train -o d", lines.join("\n"))).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/--lines/),
  });
});

test.each([
  ["train log", 2, /--output/],
  ["train log -o d --max-size 100", 2, /at least 1K/],
  ["train log missing -o d", 1, /no dictionary was written/],
  ["train empty -o d", 1, /no samples/],
  ["train --lines wide -o d", 1, /UTF-16/],
  ["train log -o empty", 1, /exists/],
  ["train log -f -o log", 1, /input/],
])("%s is refused, and writes nothing", (line, status, message) => {
  const { run, list, read } = workspace({
    log: "a\nb",
    empty: "",
    wide: Buffer.from("\ufeffa\nb", "utf16le"),
  });
  expect(run(line)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect([list(), String(read("log")), read("empty").length]).toEqual([["empty", "log", "wide"], "a\nb", 0]);
});
