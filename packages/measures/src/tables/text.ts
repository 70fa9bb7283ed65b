import { assertBytes, BadInputError, BadOptionsError, LimitExceededError } from "@bitloom/core";

/** The most bytes in a table's file: 32 MiB. */
export const MAX_TABLE_SIZE: number = 33_554_432;

/** Names that Windows and Python have for code pages, and the web does not. */
const ALIASES: Readonly<Record<string, string>> = {
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp874: "windows-874",
  "latin-1": "latin1",
  "utf-8-sig": "utf-8",
  utf16: "utf-16",
  "mac-roman": "macintosh",
};

const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^504b0304|^d0cf11e0/, "it is a workbook or an archive. Save the sheet as CSV."],
  [/^fffe0000|^0000feff/, "it is in UTF-32. Save it as UTF-8."],
];

/** UTF-16 shows itself by its byte-order mark, or by the zero beside every digit. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const name = String(encoding).trim().toLowerCase().replaceAll("_", "-");
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(Object.hasOwn(ALIASES, name) ? ALIASES[name] : name, { fatal: true });
  } catch (cause) {
    throw new BadOptionsError(`there is no encoding "${encoding}". Name one such as cp1251 or gbk.`, {
      cause,
    });
  }
  try {
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new BadInputError(`it is not in the encoding ${encoding}.`, { cause });
  }
}

function decodeBytes(bytes: Uint8Array, notes: string[]): string {
  const wide = wideEncoding(bytes);
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    if (wide) throw new BadInputError("it is neither plain text nor whole UTF-16.", { cause });
    // Digits and separators are the same in every legacy code page, so a wrong guess can only misspell labels.
    notes.push("it is not UTF-8, so its labels were read as Windows-1252. Name another with --encoding.");
    // As a stream, because some releases of Node otherwise decode this code page as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/**
 * The text of a file in any usual encoding, with "\n" ending its lines. A byte-order mark overrules `encoding`.
 *
 * @internal
 */
export function decodeText(
  file: Uint8Array,
  { encoding }: { readonly encoding?: string } = {},
): { text: string; notes: readonly string[] } {
  assertBytes(file);
  if (file.length > MAX_TABLE_SIZE)
    throw new LimitExceededError("it is over the limit of 32 MiB for a table.");
  const start = Array.from(file.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  for (const [signature, problem] of NOT_TEXT) if (signature.test(start)) throw new BadInputError(problem);
  const notes: string[] = [];
  const marked = /^(efbbbf|fffe|feff)/.test(start);
  const decoded = encoding === undefined || marked ? decodeBytes(file, notes) : decodeAs(file, encoding);
  if (decoded.includes("\0"))
    throw new BadInputError("it is not a text file. Save the table as CSV or JSON.");
  const text = decoded
    .replaceAll("\ufeff", "")
    .replaceAll("\x1a", "")
    .replace(/\r{1,8}\n|[\r\u0085\u2028\u2029]/g, "\n")
    .replace(/^```\w*$/gm, "");
  return { text, notes };
}
