import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { moveToFrontCodec } from "./codec.js";
import { moveToFront } from "./transform.js";

test("the textbook's proverb, with depths counted from 1", () => {
  expect([...moveToFront(Buffer.from("IF WE C"))].map((depth) => depth + 1)).toEqual([
    74, 72, 35, 88, 73, 3, 72,
  ]);
});

test("the stage conforms", () => expect(checkCodec(moveToFrontCodec)).toEqual([]));
