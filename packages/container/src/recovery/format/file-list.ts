import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { BadInputError, CorruptDataError, decodeName, encodeName } from "@bitloom/core";
import { type FileAttributes, MODE_BITS } from "../folder.js";
import { MAX_PATH_SIZE, pathFault } from "./paths.js";

export interface ListedFile extends FileAttributes {
  readonly path: string;
}

const HAS_MODE = 0o1000;
const HAS_TIME = 0o2000;
/** A path is held several times over, at two bytes a character: here, by the folder, and in reports. */
const MEMORY_PER_PATH_BYTE = 8;
const MICROSECONDS = 1_000_000;
/** A Date reaches this many seconds from 1970. */
const MAX_SECONDS = 8.64e12;

/** A file system may hold a time that the list cannot. It is recorded as unknown. */
function isRecordable(time: number | undefined): time is number {
  return time !== undefined && Math.abs(Math.floor(time / 1000)) < MAX_SECONDS;
}

/**
 * Writes the paths, and then each attribute of all the files together, which compresses better.
 *
 * @param tick the microseconds in the unit to which times are cut
 */
export function writeFileList(files: readonly ListedFile[], tick: number): Uint8Array {
  const writer = new ByteWriter().writeVarint(tick);
  let previous: Uint8Array = new Uint8Array(0);
  for (const { path } of files) {
    const bytes = encodeName(path);
    let shared = 0;
    while (shared < previous.length && previous[shared] === bytes[shared]) shared++;
    writer.writeVarint(shared).writeBytes(bytes.subarray(shared)).writeByte(0);
    previous = bytes;
  }
  for (const { size } of files) writer.writeVarint(size);
  for (const { mode, modified } of files)
    writer.writeVarint(
      (mode === undefined ? 0 : HAS_MODE | (mode & MODE_BITS)) | (isRecordable(modified) ? HAS_TIME : 0),
    );
  const times = files.map(({ modified }) => modified).filter(isRecordable);
  let before = 0;
  for (const time of times) {
    const seconds = Math.floor(time / 1000);
    writer.writeVarint(seconds < before ? 2 * (before - seconds) - 1 : 2 * (seconds - before));
    before = seconds;
  }
  for (const time of times) {
    const microseconds = Math.round(1000 * (time - 1000 * Math.floor(time / 1000)));
    writer.writeVarint(Math.floor(Math.min(microseconds, MICROSECONDS - 1) / tick));
  }
  return writer.toBytes();
}

function malformed(reason: string): CorruptDataError {
  return new CorruptDataError(`the recovery file's list of files is malformed: ${reason}.`);
}

function readPaths(reader: ByteReader, count: number, charge: (bytes: number) => void): string[] {
  const bytes = new Uint8Array(MAX_PATH_SIZE);
  const paths = new Set<string>();
  for (let length = 0; paths.size < count; ) {
    const shared = reader.readVarint();
    if (shared > length) throw malformed("a path shares more than the one before it has");
    length = shared;
    for (let byte = reader.readByte(); byte !== 0; byte = reader.readByte()) {
      if (length === MAX_PATH_SIZE) throw malformed("a path is too long");
      bytes[length++] = byte;
    }
    charge(MEMORY_PER_PATH_BYTE * length);
    const path = decodeName(bytes.subarray(0, length));
    const fault = paths.has(path) ? "is there twice" : pathFault(path);
    if (fault)
      throw new BadInputError(`the recovery file is refused: its path ${JSON.stringify(path)} ${fault}.`);
    paths.add(path);
  }
  return [...paths];
}

/** @param charge is told of the memory that each path will take, and throws if that is too much */
export function readFileList(
  bytes: Uint8Array,
  count: number,
  charge: (bytes: number) => void,
): ListedFile[] {
  const reader = new ByteReader(bytes);
  const tick = reader.readVarint();
  const paths = readPaths(reader, count, charge);
  const sizes = paths.map(() => reader.readVarint());
  const flags = paths.map(() => reader.readVarint());
  if (flags.some((value) => value >= 2 * HAS_TIME)) throw malformed("a file has unknown flags");
  let before = 0;
  const seconds = flags.map((value) => {
    if (!(value & HAS_TIME)) return undefined;
    const step = reader.readVarint();
    before += step % 2 === 1 ? -(step + 1) / 2 : step / 2;
    return before;
  });
  const times = seconds.map((whole) => {
    if (whole === undefined) return undefined;
    const microseconds = reader.readVarint() * tick;
    if (microseconds >= MICROSECONDS || Math.abs(whole) >= MAX_SECONDS)
      throw malformed("a time is out of range");
    return 1000 * whole + microseconds / 1000;
  });
  if (reader.remaining > 0) throw malformed("it goes on after its end");
  return paths.map((path, index) => ({
    path,
    size: sizes[index],
    mode: flags[index] & HAS_MODE ? flags[index] & MODE_BITS : undefined,
    modified: times[index],
  }));
}
