import { createRandom, isDamage } from "@bitloom/core";
import { type FileSet, SET_DAMAGES } from "../protection/set-damage.js";
import { isRestored, protectedSet } from "../protection/set-trial.js";
import { isWanted, type Suite } from "../suite.js";
import { printTable } from "../table.js";

/** The least size for which the promises hold, and so the hardest. */
const SIZE = 1_048_576;
const FILE_COUNTS = [1, 10, 100, 400, 1000];

const suite: Suite = {
  summary: "Seeded damage to sets of files with a recovery file of 10%, on both sides of the limit",
  needsFiles: false,
  async run({ rounds, only }) {
    const sets: FileSet[] = [];
    for (const count of FILE_COUNTS)
      for (const equal of [true, false])
        sets.push(await protectedSet(count, SIZE, equal, createRandom(count, Number(equal))));
    const rows: string[][] = [];
    for (const [kind, { name, amounts, apply }] of SET_DAMAGES.entries()) {
      if (!isWanted(only, name)) continue;
      const cells: string[] = [];
      for (const amount of amounts) {
        let restored = 0;
        for (let trial = 0; trial < rounds * sets.length; trial++) {
          const original = sets[trial % sets.length];
          const damaged = new Map(original);
          apply(damaged, amount, createRandom(kind, trial));
          restored += Number(
            await isRestored(original, damaged).catch((error) =>
              isDamage(error) ? false : Promise.reject(error),
            ),
          );
        }
        cells.push(`${amount}: ${restored}`);
      }
      rows.push([name, ...cells]);
    }
    printTable(
      `Amount of damage: sets restored exactly, of ${rounds * sets.length}. In the others, what was lost was named.`,
      ["damage", "promised", "more", "", "", ""],
      rows,
    );
  },
};
export default suite;
