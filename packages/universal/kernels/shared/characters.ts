// The bytes that the models of text and of records know by name.

export const TAB: u32 = 9;
export const LINE_FEED: u32 = 10;
export const SPACE: u32 = 32;
export const QUOTE: u32 = 34;
export const OPEN_ROUND: u32 = 40;
export const CLOSE_ROUND: u32 = 41;
export const COMMA: u32 = 44;
export const DIGIT_0: u32 = 48;
export const COLON: u32 = 58;
export const SEMICOLON: u32 = 59;
export const EQUALS: u32 = 61;
export const CAPITAL_A: u32 = 65;
export const OPEN_SQUARE: u32 = 91;
export const BACKSLASH: u32 = 92;
export const CLOSE_SQUARE: u32 = 93;
export const LETTER_A: u32 = 97;
export const OPEN_CURLY: u32 = 123;
export const BAR: u32 = 124;
export const CLOSE_CURLY: u32 = 125;
export const FIRST_NON_ASCII: u32 = 128;

export const DIGITS: u32 = 10;
export const LETTERS: u32 = 26;
/** The bit that makes a capital a small letter, and a square bracket a curly one. */
export const LOWER_CASE: u32 = 32;
