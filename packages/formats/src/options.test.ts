import { BadOptionsError } from "@bitloom/core";
import { expect, test } from "vitest";
import * as library from "./index.js";

const functions = { ...library };
const formats = ["Bzip2", "Z", "Gzip", "Zlib", "Deflate"];

test.each(formats.flatMap((format) => [`encode${format}`, `decode${format}`]))(
  "%s and its stream refuse a bare value for options",
  (name) => {
    for (const options of [9, null]) {
      expect(() => functions[name](new Uint8Array(1), options)).toThrow(BadOptionsError);
      expect(() => functions[`${name}Stream`](options)).toThrow(BadOptionsError);
    }
  },
);
