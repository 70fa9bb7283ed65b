import type { BlockPool, ByteRange, Health, LostRange } from "bitloom";
import type { Input } from "../io/input.js";
import type { Codecs } from "../plugins.js";
import type { References } from "../references.js";

type Chunks = AsyncIterable<Uint8Array>;

/** What a format is given in either direction. */
export interface FormatTask extends Codecs, Partial<References> {
  readonly threads: number;
  /** Absent with one thread. */
  readonly pool?: BlockPool;
  /** From `-p`. */
  readonly pipeline?: string;
  /** Prints a warning about the input, unless `-q` is given. */
  readonly warn: (message: string) => void;
}

export interface CompressTask extends FormatTask {
  /** From `-1` to `-9`. */
  readonly level?: number;
  readonly blockSize?: number;
  /** False with `--no-verify`. */
  readonly verify?: boolean;
  /** The percentage from `--protect`. */
  readonly protect?: number;
  /** From `--flush-timeout`, in milliseconds. */
  readonly flushTimeout?: number;
}

export interface DecompressTask extends FormatTask {
  readonly maxOutput?: number;
  readonly memory?: number;
  readonly salvage?: (lost: LostRange) => void;
  /** Whether the input is to be removed afterwards, and whether only errors are to be printed. */
  readonly rm?: boolean;
  readonly quiet?: boolean;
}

/** What `info` prints: the data for `--json`, and lines of a label and a value. */
export interface Description {
  readonly data: object;
  readonly lines: readonly (readonly [string, string])[];
}

/** A kind of file that the command writes and reads. A chunk, in or out, is valid only until the next. */
export interface FileFormat {
  /** Its name in `--format`. */
  readonly name: string;
  /** Each suffix that it goes by, and what replaces that when decompressing. It writes the first. */
  readonly suffixes: Readonly<Record<string, string>>;
  /** Set on a format that is only recognised, so that the error can name it. */
  readonly foreign?: boolean;
  /** Set on a format that is not written. */
  readonly readOnly?: boolean;
  /** Whether a file that starts with these bytes, 16 if it has so many, is of this format. */
  matches?(head: Uint8Array): boolean;
  /** Throws at once, before reading anything, if the task does not suit the format. */
  compress(source: Chunks, task: CompressTask): Chunks;
  decompress(source: Chunks, task: DecompressTask): Chunks;
  /** Reads part of a regular file without decoding the rest. */
  decompressRange?(file: NonNullable<Input["file"]>, range: ByteRange, task: DecompressTask): Chunks;
  /** Decodes a file that may repair itself, and says how damaged it is. */
  check?(source: Chunks, task: DecompressTask): Promise<Health>;
  describe?(source: Chunks, file: Input["file"], task: FormatTask): Promise<Description>;
}
