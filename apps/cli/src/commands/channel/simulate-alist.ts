import { parseAlist } from "@bitloom/channel";
import { decodeText } from "@bitloom/measures/tables";
import { readTable, type TableOptions } from "../../tables/index.js";

/** A pipeline with a matrix's file read into it. */
export interface ExpandedPipeline {
  readonly text: string;
  /** Puts the files' names back in place of their matrices, in the pipeline as it was resolved. */
  abbreviate(resolved: string): string;
}

const ALIST = /\bldpc(?:-matrix)?\s*:([^+]*?)\balist\s*=\s*([^,+]+)/gi;

/** Turns `ldpc-matrix:alist=PATH`, or `ldpc:alist=PATH`, into the checks that the file has. */
export async function expandAlists(pipeline: string, options: TableOptions): Promise<ExpandedPipeline> {
  const names = new Map<string, string>();
  let text = pipeline;
  for (const [whole, before, path] of pipeline.matchAll(ALIST)) {
    const { n, checks } = await readTable(
      path.trim(),
      (file, { encoding }) => ({ ...parseAlist(decodeText(file, { encoding }).text), notes: [] }),
      options,
    );
    const rows = checks.filter((bits) => bits.length > 0).map((bits) => bits.join("_"));
    const written = `checks=${rows.join("/")},n=${n}`;
    names.set(written, `alist=${path.trim()}`);
    text = text.replace(whole, () => `ldpc-matrix:${before}${written}`);
  }
  return {
    text,
    abbreviate: (resolved) =>
      [...names].reduce((short, [written, name]) => short.replace(written, () => name), resolved),
  };
}
