import { checkCodec } from "@bitloom/core/testing";
import { compress, createRegistry, decompress, PluginError } from "bitloom";
import { expect, test } from "vitest";
import * as z from "zod/mini";

const data = Uint8Array.from({ length: 300 }, (_, index) => index % 7);
const changed = (schema, change) => z.pipe(schema, z.transform(change));
const xor = (input, { key }) => input.map((byte) => byte ^ String(key).length ^ key);
const codecWith = (options) => ({
  id: "acme/x",
  role: "transform",
  summary: "X.",
  options,
  encode: xor,
  decode: xor,
});
const registryWith = (options) => createRegistry([{ name: "acme", codecs: [codecWith(options)] }]);

test.each([
  [
    "a power",
    z.object({
      key: z._default(
        changed(z.int(), (n) => 2 ** n),
        3,
      ),
    }),
  ],
  [
    "a result out of range",
    z.object({
      key: z._default(
        changed(z.int().check(z.lte(7)), (n) => 2 ** n),
        3,
      ),
    }),
  ],
  [
    "a default that is left alone",
    z.object({
      key: z._default(
        changed(z.int(), (n) => 2 * n),
        0,
      ),
    }),
  ],
  [
    "a change to the whole",
    z.object({ key: z._default(z.int(), 3) }).check(z.overwrite(({ key }) => ({ key: key + 1 }))),
  ],
  ["a number that reads back as text", z.object({ key: z._default(z.union([z.string(), z.int()]), 3) })],
])("an option that changes when parsed is refused by name: %s", (_, options) => {
  const registry = registryWith(options);
  const pipeline = [{ id: "acme/x", options: { key: 3 } }];
  for (const input of [data, new Uint8Array(0)]) {
    const write = () => compress(input, { registry, pipeline, verify: false });
    expect(write).toThrow(PluginError);
    expect(write).toThrow(/acme\/x \(acme\).*option key/);
  }
  expect(checkCodec(codecWith(options), { maxLength: 4 })).toMatchObject([
    { rule: "recorded options", message: expect.stringContaining("option key") },
  ]);
  // Bare output records nothing, so there it does no harm.
  expect(registry.resolve(pipeline).decode(registry.resolve(pipeline).encode(data))).toEqual(data);
});

test("a model's option is held to the same", () => {
  const { model } = createRegistry().models.find((entry) => entry.model.id === "ppm");
  const options = z.object({ size: changed(z.int(), (n) => 2 ** n) });
  const create = (_, context) => createRegistry().resolve("range:model=ppm").stages[0].createModel(context);
  const registry = createRegistry([
    { name: "acme", models: [{ id: "acme/m", summary: model.summary, options, create }] },
  ]);
  expect(() => compress(data, { registry, pipeline: "range:model=acme/m,model.size=2" })).toThrow(
    "option size of acme/m changes when parsed, from 4 to 16",
  );
});

test("a change that settles, such as rounding, is allowed", () => {
  const options = z.object({ key: z._default(changed(z.number(), Math.round), 1) });
  const registry = registryWith(options);
  expect(decompress(compress(data, { registry, pipeline: "acme/x:key=2.6" }), { registry })).toEqual(data);
  expect(checkCodec(codecWith(options), { maxLength: 4 })).toEqual([]);
});
