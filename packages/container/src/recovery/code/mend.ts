import type { Work } from "../work.js";
import { type Damage, damageLeft } from "./damage.js";
import { runPass } from "./pass.js";
import type { Store } from "./store.js";
import type { Weave } from "./table.js";

export interface Mending {
  /** What is still in doubt. */
  readonly left: readonly Damage[];
  /** The share of the first weave's parity that its worst codeword did not need. */
  readonly margin: number;
}

/** Damage that can be mended at all takes a few passes. These bound the time and memory that the rest may take. */
const MAX_PASSES = 16;
const MAX_RANGES = 1_048_576;

function sizeOf(damage: readonly Damage[]): number {
  return damage.reduce((sum, { start, end }) => sum + end - start, 0);
}

/**
 * Decodes the weaves in turn, until they make no more headway. Bytes that share a codeword in one weave are in
 * different ones in the next, so what overwhelms a few codewords here costs many of those one symbol each.
 *
 * Only the first pass searches the data for errors. So the rest can be foretold from the damage alone, and
 * without `writing` this tells what would be left while it changes nothing.
 */
export async function mend(
  store: Store,
  weaves: readonly Weave[],
  damage: readonly Damage[],
  writing: boolean,
  work: Work,
): Promise<Mending> {
  let left = damage;
  let margin = 1;
  let beforePresuming: readonly Damage[] | undefined;
  for (let pass = 0; pass < MAX_PASSES && left.length > 0; pass++) {
    const weave = weaves[pass % weaves.length];
    const before = sizeOf(left);
    work.begin("decoding", weave.width);
    const { failed, spent, presumed } = await runPass(
      store,
      weave,
      left,
      { searching: pass === 0, writing },
      work,
    );
    if (presumed) beforePresuming ??= left;
    left = damageLeft(left, weave, failed);
    if (pass === 0) margin = failed.length > 0 ? 0 : 1 - spent / weave.parity;
    if ((pass > 0 && sizeOf(left) === before) || left.length > MAX_RANGES) break;
  }
  // A few presumptions will be wrong. That does no harm only if the other weave goes on to finish the work.
  return { left: left.length > 0 ? (beforePresuming ?? left) : left, margin };
}
