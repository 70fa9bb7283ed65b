// What `addresses` and `records` share: a header lists some spans of the data, and the data follows with those
// rewritten. A varint counts the spans, and each has a varint for the gap since the last, and then fields of its own.

import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import { type CodecContext, CorruptDataError, checkOutputSize, concatBytes } from "@bitloom/core";
import { viewOf } from "./view.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SpanFormat<Kind extends Span> {
  /** What a span is called in an error. */
  readonly name: string;
  write(header: ByteWriter, span: Kind): void;
  /** Gives nothing if the fields are impossible. */
  read(header: ByteReader, start: number): Kind | undefined;
  /** Rewrites `source` into `target`, which starts as a copy of it, or with `undo` reverses that. */
  rewrite(source: DataView, target: DataView, span: Kind, undo: boolean): void;
}

/** @param spans in order, and apart from each other */
export function rewriteSpans<Kind extends Span>(
  format: SpanFormat<Kind>,
  input: Uint8Array,
  spans: readonly Kind[],
  { allocate }: CodecContext,
): Uint8Array {
  const header = new ByteWriter().writeVarint(spans.length);
  let covered = 0;
  for (const span of spans) {
    format.write(header.writeVarint(span.start - covered), span);
    covered = span.end;
  }
  const output = concatBytes([header.toBytes(), input], allocate);
  const [source, target] = [input, output.subarray(header.length)].map(viewOf);
  for (const span of spans) format.rewrite(source, target, span, false);
  return output;
}

/** Reverses `rewriteSpans`. */
export function restoreSpans<Kind extends Span>(
  format: SpanFormat<Kind>,
  input: Uint8Array,
  { maxOutput, allocate }: CodecContext,
): Uint8Array {
  const reader = new ByteReader(input);
  const spans: Kind[] = [];
  for (let count = reader.readVarint(), covered = 0; count > 0; count--) {
    const span = format.read(reader, covered + reader.readVarint());
    if (!span || span.end === span.start || span.end > reader.remaining)
      throw new CorruptDataError(`${format.name} ${spans.length + 1} does not fit the data.`);
    spans.push(span);
    covered = span.end;
  }
  const body = reader.readBytes();
  checkOutputSize(body.length, maxOutput);
  const output = concatBytes([body], allocate);
  const [source, target] = [body, output].map(viewOf);
  for (const span of spans) format.rewrite(source, target, span, true);
  return output;
}
