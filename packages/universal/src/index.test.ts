import { BadInputError } from "@bitloom/core";
import { expect, test } from "vitest";
import * as universal from "./index.js";

test.each(Object.entries(universal).filter(([name]) => /^(en|de)code|Repeats$/.test(name)))(
  "%s refuses anything but bytes",
  (_name, code) => {
    for (const input of ["text", [1, 300], Uint16Array.of(300), new ArrayBuffer(4), undefined]) {
      expect(() => code(input)).toThrow(BadInputError);
    }
  },
);
