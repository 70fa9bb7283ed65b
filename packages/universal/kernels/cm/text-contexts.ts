// Contexts for prose, source code, logs and delimited tables: orders, words, brackets, lines and fields.
import {
  CAPITAL_A,
  CLOSE_CURLY,
  CLOSE_ROUND,
  DIGIT_0,
  DIGITS,
  FIRST_NON_ASCII,
  LETTER_A,
  LETTERS,
  LINE_FEED,
  LOWER_CASE,
  OPEN_CURLY,
  OPEN_ROUND,
  QUOTE,
  SPACE,
} from "../shared/characters";
import { back, followersOfByte, followersOfPair, setContext, setHint } from "./contexts";
import { hash } from "./slots";

/** The first bytes, in UTF-8, of the characters from U+3000 on. */
const FIRST_IDEOGRAPH_LEAD: u32 = 0xe3;
const IDEOGRAPH_LEADS: u32 = 13;
const MAX_DEPTH: i32 = 64;
/** Contexts do not tell longer words and lines from these. */
const LONGEST_WORD: i32 = 7;
const LAST_COLUMN: i32 = 255;
/** Added to a bracket within quotes, and to the shape of a line that has begun. */
const QUOTED_MARK: i32 = 128;
const BEGUN_MARK: u32 = 0x100;
const MAX_FIELDS: i32 = 64;
/** Where each field began, on the last line that had so many. */
const FIELD_STARTS: usize = memory.data(MAX_FIELDS * 4, 16);
/** For each open bracket, itself and the word before it. */
const BRACKETS: usize = memory.data(MAX_DEPTH * 4, 16);

let word: u32 = 0;
let lastWord: u32 = 0;
let secondWord: u32 = 0;
let wordLength: i32 = 0;
/** What has come between the last word and here. */
let gap: u32 = 0;
/** The latest classes of bytes, a byte for each, with runs collapsed. */
let shape: u32 = 0;
let olderShape: u32 = 0;
let depth: i32 = 0;
let quoted: i32 = 0;
let column: i32 = 0;
let indent: i32 = 0;
let lastIndent: i32 = 0;
/** The first byte of the line that is not white space, and that of the line before. */
let opener: u32 = 0;
let lastOpener: u32 = 0;
let field: i32 = 0;
let fieldText: u32 = 0;
let lastField: u32 = 0;
let secondField: u32 = 0;
/** The place in the previous line that corresponds to here, and a bit for each byte that agreed with it. */
let above: usize = 0;
let agreement: u32 = 0;

export function resetText(data: usize): void {
  word = lastWord = secondWord = gap = shape = olderShape = opener = lastOpener = 0;
  fieldText = lastField = secondField = agreement = 0;
  wordLength = depth = quoted = column = indent = lastIndent = field = 0;
  above = data - 8;
  for (let index = 0; index < MAX_FIELDS; index++) store<u32>(FIELD_STARTS + (index << 2), above);
  memory.fill(BRACKETS, 0, MAX_DEPTH * 4);
}

// @inline
function endWord(): void {
  secondWord = lastWord;
  lastWord = word;
  word = gap = 0;
  wordLength = 0;
}

// @inline
function readWord(byte: u32, here: usize): void {
  const letter = (byte | LOWER_CASE) - LETTER_A < LETTERS;
  const digit = byte - DIGIT_0 < DIGITS;
  if (letter || digit || byte >= FIRST_NON_ASCII) {
    // A capital after a small letter starts a word of a name in camel case.
    if (byte - CAPITAL_A < LETTERS && back(here, 2) - LETTER_A < LETTERS) endWord();
    word = hash(word, letter ? byte | LOWER_CASE : byte);
    wordLength++;
    // Chinese and Japanese have no spaces: each character of three bytes counts as a word.
    if (back(here, 3) - FIRST_IDEOGRAPH_LEAD < IDEOGRAPH_LEADS && byte >= FIRST_NON_ASCII) endWord();
  } else {
    if (word != 0) endWord();
    gap = (gap << 8) | (byte == LINE_FEED ? SPACE : byte);
  }
  const kind: u32 = letter
    ? (byte & LOWER_CASE) + CAPITAL_A
    : digit
      ? DIGIT_0
      : byte >= FIRST_NON_ASCII
        ? FIRST_NON_ASCII
        : byte;
  if (kind != (shape & 255)) {
    olderShape = (olderShape << 8) | (shape >> 24);
    shape = (shape << 8) | kind;
  }
}

// @inline
function readBracket(byte: u32): void {
  if (byte == OPEN_ROUND || (byte | LOWER_CASE) == OPEN_CURLY) {
    depth = (depth + 1) & (MAX_DEPTH - 1);
    store<u32>(BRACKETS + (depth << 2), (lastWord << 8) | byte);
  } else if (byte == CLOSE_ROUND || (byte | LOWER_CASE) == CLOSE_CURLY) {
    depth = max(depth - 1, 0);
  } else if (byte == QUOTE) {
    quoted ^= 1;
  }
}

// @inline
function readLine(byte: u32, here: usize, separator: u32): void {
  agreement = (agreement << 1) | u32(byte == u32(load<u8>(above)));
  above++;
  column++;
  if (opener == 0) {
    if (byte > SPACE) opener = byte;
    else indent++;
  }
  if (byte == LINE_FEED) {
    if (opener != 0) lastIndent = indent;
    lastOpener = opener;
    opener = 0;
    column = indent = 0;
    if (separator != SPACE) quoted = 0;
    field = -1;
  } else if (byte != separator || (separator == SPACE ? back(here, 2) == SPACE : quoted != 0)) {
    fieldText = hash(fieldText, byte);
    return;
  }
  field = min(field + 1, MAX_FIELDS - 1);
  above = load<u32>(FIELD_STARTS + (field << 2));
  store<u32>(FIELD_STARTS + (field << 2), here);
  secondField = lastField;
  lastField = fieldText;
  fieldText = 0;
}

/** Takes in the byte before `here`. `separator` divides the fields of a line; a space means that it is no table. */
export function readText(here: usize, separator: u32): void {
  const byte = back(here, 1);
  readWord(byte, here);
  readBracket(byte);
  readLine(byte, here, separator);
}

export function setTextContexts(here: usize, separator: u32): void {
  const four = load<u32>(here - 4);
  const byte = four >> 24;
  const token = word != 0 ? word : gap;
  const bracket = load<u32>(BRACKETS + (depth << 2));
  const upper = u32(load<u8>(above));
  setContext(0, 0, four >> 16);
  setContext(1, 0, four >> 8);
  setContext(2, 0, four);
  setContext(4, word, word != 0 ? gap & 255 : gap & 0xffff);
  setContext(5, hash(lastWord, gap), word);
  setContext(6, olderShape & 0xffff, shape);
  setHint(0, byte);
  setHint(2, upper);
  setHint(3, followersOfByte(here));
  if (separator != SPACE) {
    // Under an empty line, the second byte above is the one that is not yet decoded.
    const upperPair = above + 1 < here ? u32(load<u16>(above)) : upper;
    setContext(3, load<u16>(here - 6), four);
    setContext(7, field, fieldText);
    setContext(8, hash(field, lastField), fieldText);
    setContext(9, hash(field, secondField), fieldText);
    setContext(10, hash(field, (upperPair << 1) | (agreement & 1)), fieldText);
    setHint(1, (field << 2) | (agreement & 3));
    setHint(4, shape);
    return;
  }

  setContext(3, hash(lastWord, secondWord), token);
  setContext(7, followersOfPair(here), byte);
  setContext(8, secondWord, token);
  setContext(9, bracket + quoted * QUOTED_MARK, token);
  if (opener == 0) {
    setContext(10, (lastOpener << 16) | ((indent - lastIndent) & 0xffff), back(here, column + 2));
  } else {
    setContext(10, (min(column, LAST_COLUMN) << 8) | opener, (shape & 255) | BEGUN_MARK);
  }
  const enclosure = (bracket & 255) == 0 ? 0 : (bracket & 255) == OPEN_ROUND ? 1 : 2;
  setHint(1, (min(wordLength, LONGEST_WORD) << 5) | (quoted << 4) | ((agreement & 3) << 2) | enclosure);
  setHint(4, hash(field, shape & 255) >> 24);
}
