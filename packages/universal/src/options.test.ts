import { BadOptionsError } from "@bitloom/core";
import { expect, test } from "vitest";
import * as universal from "./index.js";

const exported = { ...universal };
const text = Buffer.from("abracadabra");

test.each(["Lz77", "Lzss", "Lz78", "Lzw", "Lzfg", "Lzfast", "Enumerative"])(
  "encode%s refuses options that it would ignore",
  (name) => {
    for (const options of [2, { windw: 2 }, { alphabetSize: 128 }]) {
      expect(() => exported[`encode${name}`](text, options)).toThrow(BadOptionsError);
    }
  },
);

test("a model refuses a bare order", () => {
  expect(() => new universal.PpmModel(3)).toThrow(BadOptionsError);
  expect(() => new universal.CtwModel(3)).toThrow(BadOptionsError);
  expect(() => new universal.CountingModel("kt", 3)).toThrow(BadOptionsError);
});
