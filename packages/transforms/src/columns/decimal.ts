import { isDigit, type Notation, printDigits, ZERO } from "./notation.js";

export const MAX_DIGITS = 14;
const MINUS = 45;

/**
 * Decimals, as whole multiples of 10^-scale.
 *
 * @param fewestDecimals zeros at the end are dropped down to this many decimals, and with the last one the point
 * @param width zeros in front fill the whole part to this many digits
 */
export function decimalNotation(
  scale: number,
  fewestDecimals: number,
  width: number,
  point: number,
): Notation {
  const unit = Number(`1e${scale}`);
  return {
    name: scale > 0 ? "decimals" : "integers",
    description: Uint8Array.of(scale, fewestDecimals, width, point),
    print(value, target) {
      target[0] = MINUS;
      const size = Math.abs(value);
      const whole = Math.floor(size / unit);
      const wholeEnd = printDigits(whole, width, target, Number(value < 0));
      if (scale === 0) return wholeEnd;
      target[wholeEnd] = point;
      let end = printDigits(size - whole * unit, scale, target, wholeEnd + 1);
      while (end > wholeEnd + 1 + fewestDecimals && target[end - 1] === ZERO) end--;
      return end === wholeEnd + 1 ? wholeEnd : end;
    },
    locate(bytes, start, digit, end) {
      // Zeros beyond the width stay text, and so does a sign before them.
      let digitsEnd = digit;
      while (digitsEnd < end && isDigit(bytes[digitsEnd])) digitsEnd++;
      let first = digit;
      while (bytes[first] === ZERO && digitsEnd - first > width) first++;
      return first > start && bytes[first - 1] === MINUS ? first - 1 : first;
    },
    read(bytes, start, end) {
      const negative = bytes[start] === MINUS;
      let index = start + Number(negative);
      let value = 0;
      // Of a longer whole number, the last digits stay text.
      for (const last = Math.min(end, index + MAX_DIGITS); index < last && isDigit(bytes[index]); )
        value = 10 * value + bytes[index++] - ZERO;
      if (bytes[index] === point) index++;
      for (let place = 0; place < scale; place++)
        value = 10 * value + (index < end && isDigit(bytes[index]) ? bytes[index++] - ZERO : 0);
      return negative ? 0 - value : value;
    },
  };
}

/** The notation that suits most of some fields. */
export function guessDecimals(fields: readonly string[]): Notation[] {
  const found = fields.flatMap((field) => {
    const match = /(\d+)(?:([.,])(\d+))?/.exec(field);
    return match ? [{ whole: match[1], point: match[2], decimals: match[3]?.length ?? 0 }] : [];
  });
  if (found.length === 0) return [];
  const quantile = (values: number[], share: number): number =>
    values.sort((left, right) => left - right)[Math.floor(share * values.length)];
  const decimals = found.map((number) => number.decimals);
  const lengths = found.map(({ whole }) => whole.length);
  const scale = Math.max(Math.min(quantile(decimals, 0.97), MAX_DIGITS - quantile(lengths, 0.97)), 0);
  const width = Math.min(quantile(lengths, 0.02), MAX_DIGITS);
  const point = found.find((number) => number.point)?.point ?? ".";
  const padded = found.some(({ whole }) => whole.length > 1 && whole[0] === "0");
  const fewest = Math.min(quantile(decimals, 0.005), scale);
  return [decimalNotation(scale, fewest, padded ? width : 1, point.charCodeAt(0))];
}
