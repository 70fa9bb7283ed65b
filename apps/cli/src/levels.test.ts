import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "./command.fixture.js";

const text = sampleText(5000);

test.each([
  ["-1", "fast"],
  ["-6", "default"],
  ["-9", "max"],
  ["-9 -p fast", "fast"],
])("%s compresses as %s", (flags, pipeline) => {
  expect(workspace().run(`compress ${flags}`, text).bytes.equals(compress(text, { pipeline }))).toBe(true);
});

test("the help shows what the levels stand for", () => {
  expect(workspace().run("compress --help").stdout).toContain(
    "-1 to -3 fast, -4 to -6 default, -7 to -8 auto, -9 max",
  );
});
