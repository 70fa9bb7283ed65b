import { createRandom } from "@bitloom/core";
import { checkFiles } from "bitloom/recovery";
import { describe, expect, test } from "vitest";
import { RECOVERY_NAME, SET_DAMAGES } from "../bench/src/protection/set-damage.js";
import { folderOf, isRestored, protectedSet } from "../bench/src/protection/set-trial.js";
import { swept } from "./sweep.fixture.js";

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
  test.each(swept(Object.keys(SETS), 3))("the promised amount is repaired: %s", async (name) => {
    expect(await isRestored(SETS[name], damaged(SETS[name], damage, damage.promised, name.length))).toBe(
      true,
    );
  });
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
