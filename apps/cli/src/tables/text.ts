import { BadInputError } from "@bitloom/core";

const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^504b0304|^d0cf11e0/, "it is a workbook or an archive. Save the sheet as CSV."],
  [/^fffe0000|^0000feff/, "it is in UTF-32. Save it as UTF-8."],
];

/** UTF-16 shows itself by its byte-order mark, or by the zero beside every digit. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Uint8Array, notes: string[]): string {
  const wide = wideEncoding(bytes);
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    if (wide) throw new BadInputError("it is neither plain text nor whole UTF-16.", { cause });
    // Digits and separators are the same in every legacy code page, so a wrong guess can only misspell labels.
    notes.push("it is not UTF-8, so its labels were read as Windows-1252.");
    // As a stream, because some releases of Node otherwise decode this code page as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** The text of a file in any usual encoding, with "\n" ending its lines. */
export function decodeText(bytes: Uint8Array, notes: string[]): string {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  for (const [signature, problem] of NOT_TEXT) if (signature.test(start)) throw new BadInputError(problem);
  const text = decodeBytes(bytes, notes);
  if (text.includes("\0")) throw new BadInputError("it is not a text file. Save the table as CSV or JSON.");
  return text
    .replaceAll("\ufeff", "")
    .replaceAll("\x1a", "")
    .replace(/\r+\n|[\r\u0085\u2028\u2029]/g, "\n")
    .replace(/^```\w*$/gm, "");
}
