import { expect, test } from "vitest";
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
