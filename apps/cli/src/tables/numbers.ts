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
function meanings(cell: string): [Entry | undefined, Entry | undefined] {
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
  return /^\d+(\.\d+)?(e[-+]?\d{1,3})?$/.test(cell) || meanings(cell).some(Boolean);
}

/** Whether a cell that is no number was meant as one: `O.5`, `0..5`, `1/0`, `NaN`, `#DIV/0!`. */
export function isBrokenNumber(cell: string): boolean {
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

/** The mark that some of these cells need, if none needs the other. Otherwise `usual`, if none needs either. */
export function findDecimalMark(cells: readonly string[], usual: DecimalMark): DecimalMark {
  const needed = new Set<DecimalMark>();
  for (const cell of cells) {
    const [point, comma] = /^0\.\d+$/.test(cell) ? [true, false] : meanings(cell);
    if (!point !== !comma) needed.add(point ? "." : ",");
  }
  if (needed.size === 0) return cells.some((cell) => cell.includes(",")) ? undefined : usual;
  return needed.size === 1 ? [...needed][0] : undefined;
}

/** Reads a cell. `place` starts the message if it cannot. */
export function readNumber(cell: string, mark: DecimalMark, place: string): Entry {
  const [point, comma] = meanings(cell);
  if (point && comma && point.text !== comma.text && !mark) {
    const [small, large] = [point.text, comma.text].sort((a, b) => Number(a) - Number(b));
    throw new BadInputError(
      `${place}: "${cell}" is ambiguous. Write ${large} if it has thousands, or else ${small}0.`,
    );
  }
  const entry = mark === "," ? (comma ?? point) : (point ?? comma);
  if (entry && Number.isFinite(entry.value)) return entry;
  if (entry) throw new BadInputError(`${place}: the number is too large.`);
  if (cell.trim() === "") throw new BadInputError(`${place} is empty. Write 0 if that is meant.`);
  const date = /^\d\d?[-. ]+\p{L}{3,4}\.?$|^\d{1,4}([-./])\d\d?\1\d{2,4}$/u.test(cell.trim());
  throw new BadInputError(
    `${place}: "${cell.slice(0, 40)}" is not a number. ` +
      (date ? "A spreadsheet may have turned a fraction into a date." : "Write it like 3, 0.25, 1/3 or 25%."),
  );
}
