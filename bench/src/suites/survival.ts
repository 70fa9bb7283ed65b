import { createRandom, equalBytes, type Random } from "@bitloom/core";
import { BitloomError, compress, decompress, repair } from "bitloom";
import { DAMAGES, type Damage } from "../protection/damage.js";
import { isWanted, type Suite } from "../suite.js";
import { printTable } from "../table.js";

/** Trials of each amount, for each round. */
const TRIALS = 25;

/** Random bytes, zeros, a repeated block and a protected file, in turn. */
function payloadOf(trial: number, size: number, random: Random): Uint8Array {
  if (trial % 4 === 0) return random.bytes(size);
  if (trial % 4 === 1) return new Uint8Array(size);
  if (trial % 4 === 2) return compress(random.bytes(size), { pipeline: "store", protect: 10 });
  const block = random.bytes(4096);
  return Uint8Array.from({ length: size }, (_, index) => block[index % block.length]);
}

/** Whether the data and the file both come back. Anything but that or a typed error ends the run. */
async function survives(damage: Damage, amount: number, trial: number): Promise<boolean> {
  const random = createRandom(DAMAGES.indexOf(damage), trial);
  const data = payloadOf(trial, damage.payload + (trial % 3) * random.below(400_000), random);
  const file = compress(data, { pipeline: "store", protect: 10 });
  const damaged = damage.apply(file, amount, random);
  let restored: Uint8Array;
  try {
    restored = decompress(damaged);
  } catch (error) {
    if (error instanceof BitloomError) return false;
    throw error;
  }
  if (equalBytes(restored, data) && equalBytes(await repair(damaged), file)) return true;
  throw new Error(`wrong output with no error: ${damage.name} ${amount}, trial ${trial}.`);
}

const suite: Suite = {
  summary: "Seeded damage to files made with --protect 10, on both sides of the limit",
  needsFiles: false,
  async run({ rounds, only }) {
    const trials = TRIALS * rounds;
    const rows: string[][] = [];
    for (const damage of DAMAGES.filter(({ name }) => isWanted(only, name))) {
      const cells: string[] = [];
      for (const amount of damage.amounts) {
        let restored = 0;
        for (let trial = 0; trial < trials; trial++)
          restored += Number(await survives(damage, amount, trial));
        cells.push(`${amount}: ${restored}`);
      }
      rows.push([damage.name, ...cells]);
    }
    printTable(
      `Amount of damage: files restored exactly, of ${trials}. The others gave an error.`,
      ["damage", "promised", "more", "", "", ""],
      rows,
    );
  },
};
export default suite;
