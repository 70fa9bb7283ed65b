// How a kernel is embedded in JavaScript. Base64 hides a module's repeats from gzip and brotli, so that it costs a
// third more to fetch. Here a byte always becomes the same characters: the remainder of its division by 88, after a
// mark for the quotient unless that is 0. packages/core/src/kernel.ts reads it.

const RADIX = 88;
const FIRST_DIGIT = 35;
const MARKS = ["", " ", "!"];

/**
 * @param {Uint8Array} bytes
 * @returns {string}
 */
export function packBytes(bytes) {
  return Array.from(
    bytes,
    (byte) => MARKS[Math.floor(byte / RADIX)] + String.fromCharCode(FIRST_DIGIT + (byte % RADIX)),
  ).join("");
}

/**
 * @param {string} text
 * @returns {Uint8Array}
 */
export function unpackBytes(text) {
  return Uint8Array.from(
    text.match(/[ !]?./g) ?? [],
    (code) => RADIX * MARKS.indexOf(code.slice(0, -1)) + code.charCodeAt(code.length - 1) - FIRST_DIGIT,
  );
}
