import { checkCodec } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { runmixCodec } from "./codec.js";

test("the stage conforms", () => expect(checkCodec(runmixCodec)).toEqual([]));
