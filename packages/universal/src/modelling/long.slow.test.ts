import { checkCodec } from "@bitloom/core/testing";
import { decodeRange, encodeRange } from "@bitloom/entropy-coders";
import { expect, test } from "vitest";
import { modellingCodecs } from "./codecs.js";
import { CountingModel } from "./counting/model.js";

test.each(modellingCodecs)("$id passes the whole conformance kit with each example", (codec) => {
  expect(checkCodec(codec)).toEqual([]);
});

test("counts are halved before they outgrow a coder's total", () => {
  const message = new Uint8Array(9_000_000).fill(1, 0, 1000).fill(2, 8_500_000, 8_500_010);
  const model = () => new CountingModel("kt", { alphabetSize: 3 });
  expect(Buffer.compare(decodeRange(encodeRange(message, model()), model()), message)).toBe(0);
});
