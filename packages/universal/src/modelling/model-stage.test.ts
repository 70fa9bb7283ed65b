import { sampleText } from "@bitloom/core/testing";
import { encodeRange } from "@bitloom/entropy-coders";
import { expect, test } from "vitest";
import { ctwModel } from "./ctw/definition.js";
import { modelStage } from "./model-stage.js";
import { ppmModel } from "./ppm/definition.js";

test("storage that passes from one message to the next carries nothing over, and keeps each bound", () => {
  const text = sampleText(5000);
  const cases = [ppmModel, ctwModel].flatMap((model) =>
    [2 ** 27, 2 ** 16].map((memory) => {
      const options = model.options.parse({ memory });
      return { model, options, expected: encodeRange(text, model.create(options, { alphabetSize: 256 })) };
    }),
  );
  for (const index of [0, 2, 0, 1, 3, 1, 2, 3]) {
    const { model, options, expected } = cases[index];
    expect(Buffer.compare(modelStage(model).encode(text, options, {}), expected)).toBe(0);
  }
});

test("a message that is coded during another has storage of its own", () => {
  const [stage, text] = [modelStage(ppmModel), sampleText(60)];
  const expected = stage.encode(text, {}, {});
  const trace = () => expect(stage.encode(text, {}, {})).toEqual(expected);
  expect(stage.encode(text, {}, { trace })).toEqual(expected);
});
