import { isDigit, type Notation, printDigits, ZERO } from "./notation.js";

/** A date's description starts with this plus the index of its unit, and goes on with its pattern. */
export const FIRST_DATE = 16;
/** A day, a minute, a second and a millisecond. */
const UNITS = [86_400_000, 60_000, 1000, 1];
export const LAST_DATE: number = FIRST_DATE + UNITS.length - 1;
/** No byte of a pattern prints more than four, so a date is within `LONGEST_NUMBER`. */
export const LONGEST_PATTERN = 16;

/** A pattern's letters: the year in full and in short; the month, day and hour with and without a zero; the rest. */
const LETTERS = "YyMnDdHhmsf";
const PARTS = [0, 0, 1, 1, 2, 2, 3, 3, 4, 5, 6];
const WIDTHS = [4, 2, 2, 1, 2, 1, 2, 1, 2, 2, 3];
const SHORT_YEAR = 1;
const LAST_YEAR = 9999;

/** Dates and times, as the number of units since 1970 in the Gregorian calendar. */
export function dateNotation(description: Uint8Array): Notation {
  const unit = UNITS[description[0] - FIRST_DATE];
  const pattern = description.subarray(1);
  const letters = Array.from(pattern, (byte) => LETTERS.indexOf(String.fromCharCode(byte)));
  const printed = [0, 0, 0, 0, 0, 0, 0];
  let printedDay = Number.NaN;
  return {
    name: `dates, ${String.fromCharCode(...pattern)}`,
    description,
    print(value, target) {
      const day = Math.floor((value * unit) / UNITS[0]);
      if (day !== printedDay) {
        const date = new Date(day * UNITS[0]);
        [printed[0], printed[1], printed[2]] = [
          date.getUTCFullYear(),
          date.getUTCMonth() + 1,
          date.getUTCDate(),
        ];
        printedDay = day;
      }
      if (!(printed[0] >= 0 && printed[0] <= LAST_YEAR)) return 0;
      const time = value * unit - day * UNITS[0];
      printed[3] = Math.floor(time / 3_600_000);
      printed[4] = Math.floor(time / 60_000) % 60;
      printed[5] = Math.floor(time / 1000) % 60;
      printed[6] = time % 1000;
      let end = 0;
      for (let index = 0; index < letters.length; index++) {
        const letter = letters[index];
        if (letter < 0) target[end++] = pattern[index];
        else
          end = printDigits(
            letter === SHORT_YEAR ? printed[0] % 100 : printed[PARTS[letter]],
            WIDTHS[letter],
            target,
            end,
          );
      }
      return end;
    },
    locate: (_bytes, _start, digit) => digit,
    read(bytes, start, end) {
      const parts = [1970, 1, 1, 0, 0, 0, 0];
      let index = start;
      for (const letter of letters) {
        if (letter < 0) {
          index++;
          continue;
        }
        let value = 0;
        for (
          const last = Math.min(end, index + Math.max(WIDTHS[letter], 2));
          index < last && isDigit(bytes[index]);
        )
          value = 10 * value + bytes[index++] - ZERO;
        parts[PARTS[letter]] = letter === SHORT_YEAR ? 2000 + value : value;
      }
      return Math.floor(
        Date.UTC(parts[0], parts[1] - 1, parts[2], parts[3], parts[4], parts[5], parts[6]) / unit,
      );
    },
  };
}

const DATE =
  /^\D*(?:(\d{4}|\d\d?)([-/.])\d\d?\2(\d{4}|\d\d?)|(?=\d\d?:))(?:([T ]?)\d\d?:\d\d(:\d\d(?:([.,])\d{3})?)?)?/;

/** The notations that the first date or time among some fields could be in. */
export function guessDates(fields: readonly string[]): Notation[] {
  const match = DATE.exec(fields.find((field) => DATE.test(field)) ?? "");
  if (!match) return [];
  const [, first, separator, third, between, seconds, point] = match;
  const year = third?.length === 4 ? "Y" : "y";
  const orders = first?.length === 4 ? ["YMD", "Ynd"] : ["DM", "MD", "dn", "nd"].map((start) => start + year);
  const dates = first ? orders.map((order) => [...order].join(separator)) : [""];
  const rest = `:m${seconds ? ":s" : ""}${point ? `${point}f` : ""}`;
  const times = between === undefined ? [""] : [`${between}H${rest}`, `${between}h${rest}`];
  const unit = FIRST_DATE + [between, seconds, point].filter((part) => part !== undefined).length;
  return dates.flatMap((date) =>
    times.map((time) => dateNotation(Uint8Array.of(unit, ...new TextEncoder().encode(date + time)))),
  );
}
