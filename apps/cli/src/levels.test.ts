import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { swept } from "../../../test/sweep.fixture.js";
import { workspace } from "./command.fixture.js";

const text = sampleText(5000);

test.each(
  swept(
    [
      ["-1", "level1"],
      ["-2", "fast"],
      ["-7", "auto"],
      ["-6", "default"],
      ["-9", "max"],
      ["-9 -p fast", "fast"],
    ],
    2,
  ),
)("%s compresses as %s", (flags, pipeline) => {
  expect(workspace().run(`compress ${flags}`, text).bytes.equals(compress(text, { pipeline }))).toBe(true);
});

test.each(
  swept(
    [
      ["-1", "fast"],
      ["-3", "fast"],
      ["-4", "default"],
      ["-5", "default"],
      ["-8", "auto"],
    ],
    4,
  ),
)("raw data of %s is read as %s, since nothing records its stages", (level, preset) => {
  const { run } = workspace();
  const long = sampleText(20_000);
  const { bytes } = run(`compress --format raw ${level}`, long);
  expect(run(`decompress --format raw -p ${preset}`, bytes).bytes.equals(long)).toBe(true);
});

test("the help shows what the levels stand for", () => {
  expect(workspace().run("compress --help").stdout).toContain("-2 fast, -6 default, -7 auto, -9 max");
});
