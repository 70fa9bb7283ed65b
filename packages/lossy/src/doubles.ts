import type { ByteReader, ByteWriter } from "@bitloom/bitio";

export function writeDouble(writer: ByteWriter, value: number): void {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setFloat64(0, value, true);
  writer.writeBytes(bytes);
}

export function readDouble(reader: ByteReader): number {
  return viewOf(reader.readBytes(8)).getFloat64(0, true);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
