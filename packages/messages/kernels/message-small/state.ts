// A state is a small part that every byte works on, then five large tables. The small part is copied to a fixed
// address while it is in use. Changes to the tables are noted in a journal, so a message that stands alone
// can be undone in a time that depends only on its length.
import { STATE_UNITS } from "../shared/parts";

const HOT_SIZE: i32 = 36 * 1024;
const HOT: usize = memory.data(HOT_SIZE, 64);
const TABLE_UNIT: usize = HOT;
// The regions of the small part, each as long as the file that uses it needs.
export const AGE: usize = HOT + 4;
export const FIELD_REGISTERS: usize = HOT + 16;
export const MATCH_REGISTERS: usize = HOT + 128;
export const ENDS: usize = HOT + 1024;
export const GATES: usize = ENDS + 2048;
export const TRUST: usize = GATES + 8192;
export const WEIGHTS: usize = TRUST + 1024;

/** An entry is 16 bytes of a table, and their address. */
const ENTRY_SIZE: usize = 20;
const JOURNAL_SIZE: i32 = 1 << 19;
/** More than one byte can add. */
const JOURNAL_MARGIN: i32 = 2048;
const JOURNAL: usize = memory.data(JOURNAL_SIZE + JOURNAL_MARGIN, 64);
/** Zeros before the history, for comparisons that run off its start. Buckets come in groups of this size too. */
const MARGIN: usize = 1024;
export const HISTORY_UNITS: u32 = 4;
/** The size of the table of matches, and of that of runs. */
const TABLE_UNITS: u32 = 2;

/** A sixteenth of the memory that the state was given. */
export let unit: u32 = 0;
/** The latest bytes, in a ring. */
export let history: usize = 0;
// The counters take one unit, and the slots have the rest.
export let matchTable: usize = 0;
export let runTable: usize = 0;
export let countTable: usize = 0;
export let slotTable: usize = 0;
export let bucketCount: u32 = 0;

/** The state whose small part is newer at `HOT` than at home, or 0. */
let resident: usize = 0;
let journalEnd: usize = 0;
let isJournalWhole: bool = false;

/** Brings every state up to date, so that it can be copied or overwritten. */
export function flush(): void {
  if (resident != 0) memory.copy(resident, HOT, HOT_SIZE);
  resident = 0;
}

/** Zeroes a state of `STATE_UNITS` units, and opens it. */
export function clearState(state: usize, size: u32): void {
  flush();
  memory.fill(state, 0, size);
  store<u32>(state, size / STATE_UNITS);
  openState(state, true);
}

export function openState(state: usize, keep: bool): void {
  if (resident != state || !keep) {
    flush();
    memory.copy(HOT, state, HOT_SIZE);
  }
  resident = keep ? state : 0;
  unit = load<u32>(TABLE_UNIT);
  history = state + HOT_SIZE + MARGIN;
  matchTable = history + HISTORY_UNITS * unit;
  runTable = matchTable + TABLE_UNITS * unit;
  countTable = runTable + TABLE_UNITS * unit;
  slotTable = countTable + unit;
  bucketCount = u32(state + STATE_UNITS * unit - slotTable) >> 4;
  journalEnd = JOURNAL;
  isJournalWhole = !keep;
}

/** Call before changing any of the 16 bytes at an address. */
// @inline
export function remember(address: usize): void {
  const entry = journalEnd;
  v128.store(entry, v128.load(address));
  store<u32>(entry, address, 16);
  journalEnd = entry + ENTRY_SIZE;
}

/** Call once a byte. A journal that is full or not wanted starts over, which keeps it in the cache. */
// @inline
export function trimJournal(): void {
  if (journalEnd > JOURNAL + JOURNAL_SIZE) isJournalWhole = false;
  if (!isJournalWhole) journalEnd = JOURNAL;
}

/** Takes back a part that was coded without `KEEP`. False means that it was too long, and the state is spoilt. */
export function undo(): bool {
  if (!isJournalWhole) return false;
  for (let entry = journalEnd; entry > JOURNAL; ) {
    entry -= ENTRY_SIZE;
    v128.store(load<u32>(entry, 16), v128.load(entry));
  }
  return true;
}
