// Follows where a byte stands in a record, and makes the contexts from that. No format is parsed: a field is named
// by the key before it in JSON or after `=`, and otherwise by the separators that lead to it, which serves CSV and
// logs. Outside quotes, spaces divide a field into pieces.
import { hash } from "../../../universal/kernels/cm/slots";
import {
  BACKSLASH,
  BAR,
  CLOSE_CURLY,
  CLOSE_SQUARE,
  COLON,
  COMMA,
  DIGIT_0,
  DIGITS,
  EQUALS,
  FIRST_NON_ASCII,
  LETTER_A,
  LETTERS,
  LINE_FEED,
  LOWER_CASE,
  OPEN_CURLY,
  OPEN_SQUARE,
  QUOTE,
  SEMICOLON,
  SPACE,
  TAB,
} from "../../../universal/kernels/shared/characters";
import { FIELD_REGISTERS } from "./state";

/** Orders 1, 2 and 4; the word; the place and the shape of its piece; this piece and the one before. */
export const CONTEXT_COUNT: i32 = 6;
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
/** The piece so far, without its letters, and with all digits alike. */
const SHAPE: usize = FIELD_REGISTERS + 32;
const COLUMN: usize = FIELD_REGISTERS + 36;
const IS_QUOTED: usize = FIELD_REGISTERS + 40;
/** A bit for each open bracket, set if it is square. */
const BRACKETS: usize = FIELD_REGISTERS + 44;
const ITEMS: usize = FIELD_REGISTERS + 48;
const REGISTERS_SIZE: usize = 52;

/** The first few items of a list are fields of their own, like a point's coordinates. The rest are alike. */
const DISTINCT_ITEMS: u32 = 3;
/** These keep apart contexts that are made of the same parts. */
const SHAPE_SALT: u32 = 1;
const PIECES_SALT: u32 = 2;

// @inline
export function latestBytes(): u64 {
  return load<u64>(LATEST);
}

// @inline
export function place(): u32 {
  return load<u32>(PLACE);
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
  store<u32>(FORMER_PIECE, load<u32>(PIECE));
}

function startField(name: u32): void {
  store<u32>(FIELD, name);
  startPiece(name);
}

function followPunctuation(byte: u32, previous: u32): void {
  const brackets = load<u32>(BRACKETS);
  if (byte == QUOTE) {
    if (previous != BACKSLASH) store<u32>(IS_QUOTED, load<u32>(IS_QUOTED) ^ 1);
  } else if (byte == LINE_FEED) {
    store<u32>(IS_QUOTED, 0);
    if (previous == COMMA || previous == OPEN_CURLY || previous == OPEN_SQUARE) return;
    store<u32>(FORMER_PIECE, 0);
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
    if (load<u32>(COLUMN) > 1) endPiece();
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
  const isLetter = ((byte | LOWER_CASE) - LETTER_A < LETTERS) | (byte >= FIRST_NON_ASCII);
  const isDigit = byte - DIGIT_0 < DIGITS;
  const word = load<u32>(WORD);
  store<u64>(LATEST, (latest << 8) | u64(byte));
  store<u32>(PIECE, hash(load<u32>(PIECE), byte));
  store<u32>(COLUMN, load<u32>(COLUMN) + 1);
  if (!isLetter) store<u32>(SHAPE, hash(load<u32>(SHAPE), isDigit ? DIGIT_0 : byte));
  if (isLetter | isDigit) {
    store<u32>(WORD, hash(word, byte | LOWER_CASE));
    return;
  }
  if (word != 0) store<u32>(FORMER_WORD, word);
  store<u32>(WORD, 0);
  followPunctuation(byte, u32(latest) & 255);
}

// @inline
export function columnContext(): u32 {
  return hash(place(), load<u32>(COLUMN));
}

// @inline
export function setContexts(): void {
  const word = load<u32>(WORD);
  store<u32>(CONTEXTS, orderContext(1));
  store<u32>(CONTEXTS, orderContext(2), 4);
  store<u32>(CONTEXTS, orderContext(4), 8);
  store<u32>(CONTEXTS, hash(word, select<u32>(0, u32(latestBytes()) & 255, word)), 12);
  store<u32>(CONTEXTS, hash(place() + SHAPE_SALT, load<u32>(SHAPE)), 16);
  store<u32>(CONTEXTS, hash(load<u32>(FORMER_PIECE) + PIECES_SALT, load<u32>(PIECE)), 20);
}
