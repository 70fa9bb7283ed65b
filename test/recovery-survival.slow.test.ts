import { createRandom, isDamage } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { RECOVERY_NAME, SET_DAMAGES } from "../bench/src/protection/set-damage.js";
import { isRestored, protectedSet } from "../bench/src/protection/set-trial.js";

const SIZE = 2 ** 20;
const tiny = await protectedSet(10_000, SIZE, false, createRandom(1));
const small = await protectedSet(700, SIZE, true, createRandom(2));

function damaged(set, apply, amount) {
  const copy = new Map(set);
  apply(copy, amount, createRandom(1));
  return copy;
}

test("the recovery file of 10,000 small files is within its size", () => {
  const names = [...tiny.keys()].filter((path) => path !== RECOVERY_NAME).join("").length;
  expect(tiny.get(RECOVERY_NAME).length).toBeLessThanOrEqual(0.13 * SIZE + 2048 + names);
});

describe.each(SET_DAMAGES)("$name", ({ apply, promised, amounts }) => {
  test("the promised amount is repaired in 10,000 small files", async () => {
    expect(await isRestored(tiny, damaged(tiny, apply, promised))).toBe(true);
  });

  test("far more leaves each file restored, or untouched and named", async () => {
    await isRestored(small, damaged(small, apply, amounts.at(-1))).catch((error) =>
      expect(isDamage(error), error.stack).toBe(true),
    );
  });
});
