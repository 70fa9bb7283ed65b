import { type ReactNode, useEffect, useState } from "react";
import { Scroller } from "../parts/card.js";
import { Choice } from "../parts/fields.js";
import { usePages } from "../parts/table.js";
import { CopyButton } from "../pipeline/actions.js";
import { useParam } from "../shell/use-param.js";
import { useIsPhone } from "../shell/use-phone.js";
import { SPELLINGS, type Spelling, spellBytes } from "./spelling.js";

type Mode = Spelling | "bits";

const MODES: readonly (readonly [Mode, string])[] = [...SPELLINGS, ["bits", "Bits"]];
const LINES = 8;
/** The bytes in a line of a dump, on a phone and on anything wider. */
const WIDTHS = { bits: [2, 8], hex: [6, 16] };
/** Base64 spells three bytes at a time, so its pages can be joined. */
const PAGES = { text: 1024, base64: 384 };
/** A character may run this many bytes past the end of a page. */
const OVERHANG = 3;
const MOST_TO_COPY = 4_194_304;

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;
const asBits = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join(" ");

/** A character belongs to the page on which it starts. Control characters are shown as dots. */
function asText(bytes: Uint8Array, isFirstPage: boolean): string {
  const boundary = (at: number): number =>
    at + [...bytes.subarray(at, at + OVERHANG), 0].findIndex((byte) => !isContinuation(byte));
  return new TextDecoder()
    .decode(bytes.subarray(isFirstPage ? 0 : boundary(0), boundary(PAGES.text)))
    .replace(/[^\P{Cc}\n\t]/gu, "·");
}

function asDump(bytes: Uint8Array, start: number, mode: keyof typeof WIDTHS, width: number): string {
  const spell = (row: Uint8Array): string => (mode === "hex" ? spellBytes(row, "hex") : asBits(row));
  const { length } = spell(new Uint8Array(width));
  return Array.from({ length: Math.min(LINES, Math.ceil(bytes.length / width)) }, (_, line) => {
    const row = bytes.subarray(line * width, (line + 1) * width);
    const letters = Array.from(row, (byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·"));
    return `${(start + line * width).toString(16).padStart(6, "0")}  ${spell(row).padEnd(length)} |${letters.join("")}|`;
  }).join("\n");
}

function showPage(bytes: Uint8Array, start: number, mode: Mode, size: number): string {
  if (mode === "text") return asText(bytes, start === 0);
  return mode === "base64"
    ? spellBytes(bytes.subarray(0, size), mode)
    : asDump(bytes, start, mode, size / LINES);
}

async function spellAll(blob: Blob, mode: Mode): Promise<string> {
  if (blob.size > MOST_TO_COPY) throw new RangeError("Too large: download it");
  const bytes = new Uint8Array(await blob.arrayBuffer());
  try {
    return mode === "bits" ? asBits(bytes) : spellBytes(bytes, mode);
  } catch {
    throw new RangeError("Not text: choose hex");
  }
}

interface ByteViewProps {
  readonly label: string;
  readonly blob: Blob;
  /** The name of the mode in the address, and the mode if it has none. */
  readonly param: string;
  readonly initial: Mode;
  /** Whether it stands in a narrow column. */
  readonly narrow?: boolean;
}

/** Shows bytes as text, hex, base64 or bits, a page at a time, and copies all of them. */
export function ByteView({ label, blob, param, initial, narrow }: ByteViewProps): ReactNode {
  const [wanted, setMode] = useParam(param, initial);
  const mode = MODES.find(([id]) => id === wanted)?.[0] ?? initial;
  const isNarrow = useIsPhone() || narrow;
  const isDump = mode === "hex" || mode === "bits";
  const size = isDump ? LINES * WIDTHS[mode][isNarrow ? 0 : 1] : PAGES[mode];
  const [start, pager] = usePages(blob.size, size, "bytes");
  const [text, setText] = useState("");

  useEffect(() => {
    let isWanted = true;
    blob
      .slice(start, start + size + OVERHANG)
      .arrayBuffer()
      .then(
        (buffer) => isWanted && setText(showPage(new Uint8Array(buffer), start, mode, size)),
        () => isWanted && setText("The file can no longer be read."),
      );
    return () => {
      isWanted = false;
    };
  }, [blob, start, size, mode]);

  return (
    <div className={isNarrow ? "bytes narrow" : "bytes"}>
      <div className="row spread">
        <Choice label={`Show ${label} as`} value={mode} onChange={setMode} options={MODES} />
        <CopyButton label="all" spell={() => spellAll(blob, mode)} />
      </div>
      <Scroller label={`Bytes of ${label}`}>
        <pre className={isDump ? undefined : "wrapped"}>{blob.size > 0 ? text : "(no bytes)"}</pre>
      </Scroller>
      {pager}
    </div>
  );
}
