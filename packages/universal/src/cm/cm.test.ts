import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { cmCodec } from "./codecs.js";

test("the stage conforms", () => expect(checkCodec(cmCodec, { maxLength: 20_000 })).toEqual([]));
