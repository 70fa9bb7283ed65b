import { type ReactNode, useEffect, useState } from "react";
import { Scroller } from "../parts/card.js";
import { usePages } from "../parts/table.js";

/** The bytes in a line, and how a byte is written. */
const LAYOUTS: Readonly<Record<string, { width: number; radix: number; digits: number }>> = {
  bits: { width: 8, radix: 2, digits: 8 },
  hex: { width: 16, radix: 16, digits: 2 },
};
const LINES = 8;
const TEXT_PAGE = 1024;
/** A character may run this many bytes past the end of a page. */
const OVERHANG = 3;

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** A character belongs to the page on which it starts. Control characters are shown as dots. */
function asText(bytes: Uint8Array, isFirstPage: boolean): string {
  const boundary = (at: number): number =>
    at + [...bytes.subarray(at, at + OVERHANG), 0].findIndex((byte) => !isContinuation(byte));
  return new TextDecoder()
    .decode(bytes.subarray(isFirstPage ? 0 : boundary(0), boundary(TEXT_PAGE)))
    .replace(/[^\P{Cc}\n\t]/gu, "·");
}

function asDump(
  bytes: Uint8Array,
  start: number,
  { width, radix, digits }: (typeof LAYOUTS)[string],
): string {
  return Array.from({ length: Math.min(LINES, Math.ceil(bytes.length / width)) }, (_, line) => {
    const row = [...bytes.subarray(line * width, (line + 1) * width)];
    const cells = row.map((byte) => byte.toString(radix).padStart(digits, "0")).join(" ");
    const letters = row.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·")).join("");
    return `${(start + line * width).toString(16).padStart(6, "0")}  ${cells.padEnd(width * (digits + 1))} ${letters}`;
  }).join("\n");
}

/** Shows a page of bytes as bits, hex or text. Only that page is ever read. */
export function ByteView({ blob, mode }: { readonly blob: Blob; readonly mode: string }): ReactNode {
  const layout = Object.hasOwn(LAYOUTS, mode) ? LAYOUTS[mode] : undefined;
  const size = layout ? layout.width * LINES : TEXT_PAGE;
  const [start, pager] = usePages(blob.size, size, "bytes");
  const [text, setText] = useState("");

  useEffect(() => {
    let wanted = true;
    blob
      .slice(start, start + size + OVERHANG)
      .arrayBuffer()
      .then(
        (buffer) =>
          wanted &&
          setText(
            layout
              ? asDump(new Uint8Array(buffer), start, layout)
              : asText(new Uint8Array(buffer), start === 0),
          ),
        () => wanted && setText("The file can no longer be read."),
      );
    return () => {
      wanted = false;
    };
  }, [blob, start, size, layout]);

  return (
    <>
      <Scroller label="Bytes">
        <pre className={layout ? undefined : "wrapped"}>{blob.size > 0 ? text : "(no bytes)"}</pre>
      </Scroller>
      {pager}
    </>
  );
}
