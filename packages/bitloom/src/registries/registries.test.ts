import { readFileSync } from "node:fs";
import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { swept } from "../../../../test/sweep.fixture.js";
import { compress, createRegistry } from "../index.js";
import { INTEROP } from "./interop.js";
import { createLazyRegistry } from "./lazy.js";
import { ON_DEMAND } from "./on-demand.js";
import { ON_DEMAND_IDS } from "./on-demand-ids.js";

test("the synchronous calls know each id that loads on demand, and name the remedy", async () => {
  const listed = [...ON_DEMAND, INTEROP].map(({ name, lazyCodecs }) => [name, Object.keys(lazyCodecs)]);
  expect(ON_DEMAND_IDS).toEqual(Object.fromEntries(listed));
  for (const pipeline of Object.values(ON_DEMAND_IDS).flat()) {
    expect(() => compress(new Uint8Array(1), { pipeline })).toThrow(`await registry.load("${pipeline}")`);
    const registry = await createRegistry().load(pipeline);
    expect(registry.resolve(pipeline).stages[0].id).toBe(pipeline);
  }
});

test("the lazy registry has all that the complete one has, from the same packages", async () => {
  const sorted = async (registry) =>
    (await registry.load())
      .list()
      .toSorted((left, right) => (left.role + left.id < right.role + right.id ? -1 : 1));
  expect(await sorted(createLazyRegistry().register(INTEROP))).toEqual(await sorted(createRegistry()));
});

test("each preset lists in `uses` all that it picks, so that loading it is enough", async () => {
  const random = createRandom(1);
  const inputs = [
    sampleText(6000),
    Uint8Array.from({ length: 70_000 }, () => 65 + random.below(4)),
    new Uint8Array(Float32Array.from({ length: 4000 }, (_, index) => Math.sin(index / 300)).buffer),
    Array.from({ length: 500 }, (_, row) => `${row},${random.below(900) / 10},item\n`).join(""),
    readFileSync("/bin/sh"),
  ];
  for (const { id: pipeline } of swept(
    createRegistry().presets.filter(({ select }) => select),
    2,
  )) {
    const registry = await createLazyRegistry().load(pipeline);
    for (const input of inputs)
      expect(Buffer.compare(compress(input, { pipeline, registry }), compress(input, { pipeline }))).toBe(0);
  }
});
