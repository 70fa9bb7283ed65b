import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { runLengthCodec } from "./codec.js";
import { encodeRuns } from "./transform.js";

test.each([
  ["aaab", "aaab"],
  ["aaaab", "aaaa\x00b"],
  ["a".repeat(304), "aaaa\xac\x02"],
])("runs (%#)", (text, coded) => {
  expect(Buffer.from(encodeRuns(Buffer.from(text))).toString("latin1")).toBe(coded);
});

test("the stage conforms", () => expect(checkCodec(runLengthCodec)).toEqual([]));
