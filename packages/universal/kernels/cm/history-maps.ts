// Turns bit histories into the mixer's inputs. Each context has a map from a history to log-odds, with 16
// more bits of fraction. The maps start from a formula and follow the error of the whole model, which is
// one addition an entry, and did as well as counting what follows each history.
import { nextHistory, priorOf } from "./bit-history";

export const MAP_SIZE: u32 = 256 * 4;
const FRACTION_BITS: i32 = 16;

export function resetMaps(maps: usize, count: i32): void {
  for (let state = 0; state < 256; state++) store<i32>(maps + (state << 2), priorOf(state) << FRACTION_BITS);
  for (let index = 1; index < count; index++) memory.copy(maps + index * MAP_SIZE, maps, MAP_SIZE);
}

// @inline
function entryOf(maps: usize, index: i32, history: usize): usize {
  return maps + (u32(load<u8>(history)) << 2) + index * MAP_SIZE;
}

/** The log-odds that map number `index` gives for the history at an address. */
// @inline
export function predict(maps: usize, index: i32, history: usize): i16 {
  return load<i16>(entryOf(maps, index, history), 2);
}

// @inline
export function learn(maps: usize, index: i32, history: usize, bit: i32, change: i32): void {
  const state = load<u8>(history);
  const entry = maps + (u32(state) << 2) + index * MAP_SIZE;
  store<u8>(history, nextHistory(state, bit));
  store<i32>(entry, load<i32>(entry) + change);
  // The empty history has no opinion, which is how the mixer's selectors know it.
  store<i32>(maps + index * MAP_SIZE, 0);
}
