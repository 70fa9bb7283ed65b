import { createRandom, isDamage } from "@bitloom/core";
import { checkFiles } from "bitloom/recovery";
import { describe, expect, test } from "vitest";
import { RECOVERY_NAME, SET_DAMAGES } from "../bench/src/protection/set-damage.js";
import { folderOf, isRestored, protectedSet } from "../bench/src/protection/set-trial.js";

const SIZE = 2 ** 20;
const random = createRandom(1);
const block = random.bytes(4096);
const SETS = {
  "one file": await protectedSet(1, SIZE, true, random),
  zeros: await protectedSet(1, SIZE + 1234, true, random, (length) => new Uint8Array(length)),
  "a repeated block": await protectedSet(
    20,
    SIZE,
    false,
    random,
    (length) => new Uint8Array(Buffer.alloc(length, block)),
  ),
  "700 files": await protectedSet(700, SIZE, true, random),
};

function damaged(set, { apply }, amount, seed) {
  const copy = new Map(set);
  apply(copy, amount, createRandom(seed));
  return copy;
}

describe.each(SET_DAMAGES)("$name", (damage) => {
  test.each(Object.keys(SETS))("the promised amount is repaired: %s", async (name) => {
    expect(await isRestored(SETS[name], damaged(SETS[name], damage, damage.promised, name.length))).toBe(
      true,
    );
  });

  test("far more leaves each file restored, or untouched and named", async () => {
    const set = SETS["700 files"];
    await isRestored(set, damaged(set, damage, damage.amounts.at(-1), 1)).catch((error) =>
      expect(isDamage(error), error.stack).toBe(true),
    );
  });
});

test("10,000 small files survive deletions, bit errors and the loss of a fifth of their list", async () => {
  const set = await protectedSet(10_000, SIZE, false, random);
  const names = [...set.keys()].filter((path) => path !== RECOVERY_NAME).join("").length;
  expect(set.get(RECOVERY_NAME).length).toBeLessThanOrEqual(0.13 * SIZE + 2048 + names);
  for (const damage of SET_DAMAGES.filter(({ name }) => /at random|^bit errors|recovery file/.test(name)))
    expect(await isRestored(set, damaged(set, damage, damage.promised, 1)), damage.name).toBe(true);
});

test("near the limit, a check promises no file that the repair then loses", async () => {
  const set = await protectedSet(100, SIZE, true, createRandom(100, 1));
  const files = new Map(set);
  SET_DAMAGES.find(({ name }) => name.startsWith("bit errors")).apply(files, 2e-3, createRandom(6, 4));
  expect(await isRestored(set, files)).toBe(false);
});

test("the cross weave mends what overwhelms some codewords of the main one", async () => {
  const set = SETS["700 files"];
  for (const [kind, amount] of [
    [/at random/, 0.08],
    [/^bit errors/, 2e-3],
  ]) {
    const files = damaged(
      set,
      SET_DAMAGES.find(({ name }) => kind.test(name)),
      amount,
      3,
    );
    expect((await checkFiles(folderOf(files), RECOVERY_NAME)).margin).toBe(0);
    expect(await isRestored(set, files)).toBe(true);
  }
});
