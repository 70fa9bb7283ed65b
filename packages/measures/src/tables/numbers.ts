import { BadInputError } from "@bitloom/core";

/** A number as a file gives it. */
export interface Entry {
  readonly value: number;
  /** Its exact value in a plain spelling: an integer, a decimal with a point, or a fraction such as `1/3`. */
  readonly text: string;
  /** The places after the decimal point to which it may have been rounded. Absent if it is exact. */
  readonly places?: number;
}

/** The decimal mark of a file, if its numbers show one. */
export type DecimalMark = "." | "," | undefined;

const FRACTION = /^([-+]?)(?:(\d+) )?(\d+) ?\/ ?(\d+)$/;
const DECIMAL = /^([-+]?)([.,]?\d[\d.,' ]*?)(?:e([-+]?\d{1,3}))? ?(%?)$/i;
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/;

/** The spellings that nearly every cell has. They need none of the general reading, which is slow. */
const PLAIN = /^-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?$/i;
const PLAIN_WITH_COMMA = /^-?\d+,\d+(?:e[-+]?\d{1,3})?$/i;
const PLAIN_PERCENT = /^\d+(?:[.,]\d+)? ?%$/;
const PLAIN_FRACTION = /^\d{1,15}\/[1-9]\d{0,14}$/;
const AS_WRITTEN = /^(?:0|[1-9]\d*)(?:\.\d+)?$/;
/** No number starts with a letter, but for the wide forms, and only these few slips do. */
const STARTS_WITH_LETTER = /^[a-zÀ-ÖØ-öø-˿Ͱ-ӿ一-鿿]/i;
const SLIP_WITH_LETTER = /^(?:o[^a-z]|inf|n[a/])/i;

/** Undoes what typesetting and spreadsheets do to a number: `="0.5"`, `'0.5`, wide digits, odd spaces, ½. */
function tidy(cell: string): string {
  if (/^[\d.]*$/.test(cell)) return cell;
  return cell
    .replace(/[\u200b\u200e\u200f\u2060]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^="(.*)"$|^'(.*?)'?$|^=(.*)$/, "$1$2$3")
    .replace(/^[−–]|(?<=e)[−–]/gi, "-")
    .replace(/[⁄∕]/g, "/")
    .replaceAll("’", "'");
}

function decimalEntry(parts: RegExpExecArray, digits: RegExpExecArray): Entry {
  const [, sign, , exponent = "0", percent] = parts;
  const [, whole, fraction = ""] = digits;
  const places = fraction.length - Number(exponent) + (percent ? 2 : 0);
  const all = (whole.replace(/\D/g, "") + fraction + "0".repeat(Math.max(0, -places))).padStart(
    places + 1,
    "0",
  );
  const plain = places > 0 ? `${all.slice(0, -places)}.${all.slice(-places)}` : all;
  const text = (sign === "-" && /[1-9]/.test(plain) ? "-" : "") + plain.replace(/^0+(?=\d)/, "");
  return { value: Number(text), text, places: places > 0 ? places : undefined };
}

function fractionEntry([, sign, whole = "0", top, bottom]: RegExpExecArray): Entry | undefined {
  const denominator = BigInt(bottom);
  if (denominator === 0n) return undefined;
  const numerator = (BigInt(whole) * denominator + BigInt(top)) * (sign === "-" ? -1n : 1n);
  return { value: Number(numerator) / Number(denominator), text: `${numerator}/${denominator}` };
}

/** What a cell means if the decimal mark is a point, and if it is a comma. */
export function meanings(cell: string): [Entry | undefined, Entry | undefined] {
  const text = tidy(cell);
  const fraction = FRACTION.exec(text);
  if (fraction) return [fractionEntry(fraction), fractionEntry(fraction)];
  const parts = DECIMAL.exec(text);
  if (!parts) return [undefined, undefined];
  const [point, comma] = [WITH_POINT.exec(parts[2]), WITH_COMMA.exec(parts[2])];
  const asPoint = point ? decimalEntry(parts, point) : undefined;
  const asComma = comma ? decimalEntry(parts, comma) : undefined;
  // Nobody groups the thousands of a percentage or of a mantissa.
  if (asPoint && asComma && (parts[3] || parts[4])) {
    return parts[2].includes(",") ? [undefined, asComma] : [asPoint, undefined];
  }
  return [asPoint, asComma];
}

export function isNumber(cell: string): boolean {
  if (PLAIN.test(cell)) return true;
  if (STARTS_WITH_LETTER.test(cell)) return false;
  return (
    PLAIN_WITH_COMMA.test(cell) ||
    PLAIN_PERCENT.test(cell) ||
    PLAIN_FRACTION.test(cell) ||
    meanings(cell).some(Boolean)
  );
}

/** Whether a cell that is no number was meant as one: `O.5`, `0..5`, `1/0`, `NaN`, `#DIV/0!`. */
export function isBrokenNumber(cell: string): boolean {
  if (STARTS_WITH_LETTER.test(cell) && !SLIP_WITH_LETTER.test(cell)) return false;
  const text = tidy(cell);
  if (isNumber(cell) || /^\d{1,4}([-./])\d\d?\1\d{2,4}$/.test(text)) return false;
  return /^[-+<>~≈$€]?[Oo]?[.,]\d|^[-+<>~≈$€]?\d+[.,/]\S*$|^\d+[Oo]\d*$|^([-+]?inf(inity)?|nan|n\/a|#\S+[!?a]|\?+)$/i.test(
    text,
  );
}

export function isWhole(cell: string): boolean {
  return /^[-+]?\d+$/.test(cell);
}

export function isWord(cell: string): boolean {
  return !isNumber(cell) && !isBrokenNumber(cell);
}

const disagree = (point?: Entry, comma?: Entry): boolean =>
  Boolean(point && comma && point.text !== comma.text);

/** Reads a cell, unless it is no number or needs a mark to be one. */
export function entryOf(cell: string, mark: DecimalMark): Entry | undefined {
  const text = mark === "," && !cell.includes(".") ? cell.replace(",", ".") : cell;
  const point = text.indexOf(".");
  if ((point < 0 || mark === "." || text !== cell) && AS_WRITTEN.test(text))
    return { value: Number(text), text, places: point < 0 ? undefined : text.length - point - 1 };
  const [asPoint, asComma] = meanings(cell);
  if (!mark && disagree(asPoint, asComma)) return undefined;
  return mark === "," ? (asComma ?? asPoint) : (asPoint ?? asComma);
}

/** The value that `entryOf` gives, or NaN. */
export function valueOfCell(cell: string, mark: DecimalMark): number {
  // Adding 0 turns -0 into 0.
  if ((mark === "." || !cell.includes(".")) && PLAIN.test(cell)) return Number(cell) + 0;
  if (mark === "," && PLAIN_WITH_COMMA.test(cell)) return Number(cell.replace(",", ".")) + 0;
  if (mark && PLAIN_PERCENT.test(cell)) return Number(`${cell.slice(0, -1).trimEnd().replace(",", ".")}e-2`);
  if (!PLAIN_FRACTION.test(cell)) return entryOf(cell, mark)?.value ?? Number.NaN;
  return Number.parseInt(cell, 10) / Number(cell.slice(cell.indexOf("/") + 1));
}

/** Says why a cell has no finite value. `place` starts the message. */
export function numberFault(cell: string, mark: DecimalMark, place: string): BadInputError {
  const [point, comma] = meanings(cell);
  if (point && comma && !mark && disagree(point, comma)) {
    const [small, large] = [point.text, comma.text].sort((a, b) => Number(a) - Number(b));
    return new BadInputError(
      `${place}: "${cell}" is ambiguous. Write ${large} if it has thousands, or else ${small}0.`,
    );
  }
  if (point || comma) return new BadInputError(`${place}: the number is too large.`);
  if (cell.trim() === "") return new BadInputError(`${place} is empty. Write 0 if that is meant.`);
  const date = /^\d\d?[-. ]+\p{L}{3,4}\.?$|^\d{1,4}([-./])\d\d?\1\d{2,4}$/u.test(cell.trim());
  return new BadInputError(
    `${place}: "${cell.slice(0, 40)}" is not a number. ` +
      (date ? "A spreadsheet may have turned a fraction into a date." : "Write it like 3, 0.25, 1/3 or 25%."),
  );
}
