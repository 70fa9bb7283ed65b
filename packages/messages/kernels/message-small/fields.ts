// Follows where a byte stands in a record, and makes the contexts from that. No format is parsed: a field is named
// by the key before it in JSON or after `=`, and otherwise by the separators that lead to it, which serves CSV and
// logs. Outside quotes, spaces divide a field into pieces.
import { hash } from "../../../universal/kernels/cm/slots";
import { FIELD_REGISTERS, P } from "./state";

export const CONTEXT_COUNT: i32 = 10;
export const CONTEXTS: usize = memory.data(CONTEXT_COUNT * 4, 16);

/** The last 8 bytes, the latest in the lowest bits. */
const LATEST: usize = FIELD_REGISTERS;
const WORD: usize = FIELD_REGISTERS + 8;
const FORMER_WORD: usize = FIELD_REGISTERS + 12;
const FIELD: usize = FIELD_REGISTERS + 16;
/** The field, and which of its pieces this is. */
const PLACE: usize = FIELD_REGISTERS + 20;
const PIECE: usize = FIELD_REGISTERS + 24;
const FORMER_PIECE: usize = FIELD_REGISTERS + 28;
/** The piece so far, with all digits taken as one kind and all letters as another. */
const SHAPE: usize = FIELD_REGISTERS + 32;
const COLUMN: usize = FIELD_REGISTERS + 36;
const IS_QUOTED: usize = FIELD_REGISTERS + 40;
/** A bit for each open bracket, set if it is square. */
const BRACKETS: usize = FIELD_REGISTERS + 44;
const ITEMS: usize = FIELD_REGISTERS + 48;
const SKELETON: usize = FIELD_REGISTERS + 52;
const VALUE: usize = FIELD_REGISTERS + 56;
const OLDER_PIECE: usize = FIELD_REGISTERS + 60;
const REGISTERS_SIZE: usize = 64;

export const LINE_FEED: u32 = 10;
const TAB: u32 = 9;
const SPACE: u32 = 32;
const QUOTE: u32 = 34;
const COMMA: u32 = 44;
const COLON: u32 = 58;
const SEMICOLON: u32 = 59;
const EQUALS: u32 = 61;
const OPEN_SQUARE: u32 = 91;
const BACKSLASH: u32 = 92;
const CLOSE_SQUARE: u32 = 93;
const OPEN_CURLY: u32 = 123;
const BAR: u32 = 124;
const CLOSE_CURLY: u32 = 125;
/** The first few items of a list are fields of their own, like a point's coordinates. The rest are alike. */
const DISTINCT_ITEMS: u32 = 3;

// @inline
export function latestBytes(): u64 {
  return load<u64>(LATEST);
}

// @inline
export function place(): u32 {
  return load<u32>(PLACE);
}

// @inline
export function column(): u32 {
  return load<u32>(COLUMN);
}

// @inline
export function pieceContext(): u32 {
  return hash(place(), load<u32>(PIECE));
}

/** A hash of the latest `order` bytes, for an order from 1 to 8. */
// @inline
export function orderContext(order: u32): u32 {
  const bytes = latestBytes() << u64(64 - 8 * order);
  return hash(u32(bytes >> 32), u32(bytes) + order);
}

export function startMessage(): void {
  memory.fill(FIELD_REGISTERS, 0, REGISTERS_SIZE);
}

function startPiece(name: u32): void {
  store<u32>(PLACE, name);
  store<u32>(PIECE, 0);
  store<u32>(SHAPE, 0);
  store<u32>(COLUMN, 0);
}

function endPiece(): void {
  store<u32>(OLDER_PIECE, load<u32>(FORMER_PIECE));
  store<u32>(FORMER_PIECE, load<u32>(PIECE));
}

function startField(name: u32): void {
  store<u32>(FIELD, name);
  store<u32>(VALUE, 0);
  startPiece(name);
}

function followPunctuation(byte: u32, previous: u32): void {
  const brackets = load<u32>(BRACKETS);
  if (byte == QUOTE) {
    if (previous != BACKSLASH) store<u32>(IS_QUOTED, load<u32>(IS_QUOTED) ^ 1);
  } else if (byte == LINE_FEED) {
    store<u32>(IS_QUOTED, 0);
    if (previous == COMMA || previous == OPEN_CURLY || previous == OPEN_SQUARE) return;
    store<u32>(SKELETON, 0);
    store<u32>(PIECE, 0);
    endPiece();
    startField(0);
  } else if (load<u32>(IS_QUOTED)) {
    return;
  } else if (byte == COLON && previous == QUOTE) {
    startField(load<u32>(PIECE));
  } else if (byte == EQUALS) {
    startField(load<u32>(FORMER_WORD));
  } else if (byte == COMMA || byte == TAB || byte == BAR || byte == SEMICOLON) {
    const items = load<u32>(ITEMS) + 1;
    const field = load<u32>(FIELD);
    store<u32>(ITEMS, items);
    endPiece();
    startField((brackets & 1) != 0 && items >= DISTINCT_ITEMS ? field : hash(field, byte));
  } else if (byte == SPACE) {
    if (column() > 1) endPiece();
    startPiece(previous == SPACE ? place() : hash(place(), byte));
  } else if (byte == OPEN_SQUARE || byte == OPEN_CURLY) {
    store<u32>(BRACKETS, (brackets << 1) | u32(byte == OPEN_SQUARE));
    store<u32>(ITEMS, 0);
  } else if (byte == CLOSE_SQUARE || byte == CLOSE_CURLY) {
    store<u32>(BRACKETS, brackets >> 1);
  }
}

// @inline
export function followFields(byte: u32): void {
  const latest = latestBytes();
  const isLetter = ((byte | 32) - 97 < 26) | (byte >= 128);
  const isDigit = byte - 48 < 10;
  const word = load<u32>(WORD);
  store<u64>(LATEST, (latest << 8) | u64(byte));
  store<u32>(PIECE, hash(load<u32>(PIECE), byte));
  store<u32>(VALUE, hash(load<u32>(VALUE), byte));
  store<u32>(COLUMN, column() + 1);
  if (!isLetter) store<u32>(SHAPE, hash(load<u32>(SHAPE), isDigit ? 48 : byte));
  if (!isDigit) store<u32>(SKELETON, hash(load<u32>(SKELETON), byte));
  if (isLetter | isDigit) {
    store<u32>(WORD, hash(word, byte | 32));
    return;
  }
  if (word != 0) store<u32>(FORMER_WORD, word);
  store<u32>(WORD, 0);
  followPunctuation(byte, u32(latest) & 255);
}

function candidate(kind: i32): u32 {
  const word = load<u32>(WORD);
  const last = u32(latestBytes()) & 255;
  switch (kind) {
    case 0:
      return 0;
    case 1:
    case 2:
    case 3:
    case 4:
    case 5:
    case 6:
    case 7:
    case 8:
      return orderContext(kind);
    case 9:
      return hash(word, word ? 0 : last);
    case 10:
      return hash(hash(word, word ? 0 : last), load<u32>(FORMER_WORD));
    case 11:
      return pieceContext();
    case 12:
      return hash(place(), column());
    case 13:
      return hash(pieceContext(), load<u32>(FORMER_PIECE));
    case 14:
      return hash(place(), load<u32>(SHAPE));
    case 15:
      return hash(place(), last);
    case 16:
      return hash(load<u32>(SKELETON), word);
    case 17:
      return hash(load<u32>(FIELD), load<u32>(VALUE));
    case 18:
      return hash(hash(pieceContext(), load<u32>(FORMER_PIECE)), load<u32>(OLDER_PIECE));
    case 19:
      return hash(load<u32>(PIECE), load<u32>(FORMER_PIECE));
    case 20:
      return place();
    case 21:
      return load<u32>(PIECE);
    case 22:
      return hash(pieceContext(), load<u32>(OLDER_PIECE));
    case 23:
      return hash(load<u32>(FIELD), word);
    case 24:
      return load<u32>(SHAPE);
  }
  return 0;
}

export function setContexts(): void {
  for (let index = 0; index < CONTEXT_COUNT; index++)
    store<u32>(CONTEXTS + 4 * index, hash(candidate(P(20 + index)), index));
}
