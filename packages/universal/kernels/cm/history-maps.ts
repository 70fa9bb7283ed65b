// Turns bit histories into the mixer's inputs. Each context has a map from a history to log-odds, with 16
// more bits of fraction. The maps start from a formula and follow the error of the whole model, which is
// one addition an entry, and did as well as counting what follows each history.
import { nextHistory, priorOf } from "./bit-history";

export const MAP_SIZE: u32 = 256 * 4;

export function resetMaps(maps: usize, count: i32): void {
  for (let state = 0; state < 256; state++) store<i32>(maps + (state << 2), priorOf(state) << 16);
  for (let index = 1; index < count; index++) memory.copy(maps + index * MAP_SIZE, maps, MAP_SIZE);
}

// @inline
function entryOf(maps: usize, index: i32, history: usize): usize {
  return maps + (u32(load<u8>(history)) << 2) + index * MAP_SIZE;
}

// @inline
function historyAt(slots: usize, index: i32, place: u32): usize {
  return load<u32>(slots + (index << 2)) + place;
}

/** The log-odds that map number `index` gives for the history at an address. */
// @inline
export function predict(maps: usize, index: i32, history: usize): i16 {
  return load<i16>(entryOf(maps, index, history), 2);
}

/** The log-odds of the eight contexts from `first` on, at one place in their slots. */
// @inline
export function predictEight(maps: usize, slots: usize, first: i32, place: u32): v128 {
  return i16x8(
    predict(maps, first, historyAt(slots, first, place)),
    predict(maps, first + 1, historyAt(slots, first + 1, place)),
    predict(maps, first + 2, historyAt(slots, first + 2, place)),
    predict(maps, first + 3, historyAt(slots, first + 3, place)),
    predict(maps, first + 4, historyAt(slots, first + 4, place)),
    predict(maps, first + 5, historyAt(slots, first + 5, place)),
    predict(maps, first + 6, historyAt(slots, first + 6, place)),
    predict(maps, first + 7, historyAt(slots, first + 7, place)),
  );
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

// @inline
export function learnEight(maps: usize, slots: usize, first: i32, place: u32, bit: i32, change: i32): void {
  learn(maps, first, historyAt(slots, first, place), bit, change);
  learn(maps, first + 1, historyAt(slots, first + 1, place), bit, change);
  learn(maps, first + 2, historyAt(slots, first + 2, place), bit, change);
  learn(maps, first + 3, historyAt(slots, first + 3, place), bit, change);
  learn(maps, first + 4, historyAt(slots, first + 4, place), bit, change);
  learn(maps, first + 5, historyAt(slots, first + 5, place), bit, change);
  learn(maps, first + 6, historyAt(slots, first + 6, place), bit, change);
  learn(maps, first + 7, historyAt(slots, first + 7, place), bit, change);
}
