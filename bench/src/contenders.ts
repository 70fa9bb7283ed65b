import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compress, createRegistry, decompress } from "bitloom";

/** Something that compresses. It has no `codec` if it is not installed. */
export interface Contender {
  readonly name: string;
  readonly codec?: {
    encode(input: Uint8Array): Uint8Array;
    decode(encoded: Uint8Array, size: number): Uint8Array;
    /** The size to count, if not all of the encoded bytes. */
    sizeOf?(encoded: Uint8Array): number;
  };
}

/** The built command. */
export const COMMAND: string = fileURLToPath(new URL("../../apps/cli/dist/bitloom.js", import.meta.url));

/** A Bitloom pipeline, container included. */
export function bitloom(pipeline: string, blockSize?: number): Contender {
  const codec = {
    encode: (input: Uint8Array) => compress(input, { pipeline, blockSize }),
    decode: (file: Uint8Array) => decompress(file),
  };
  return { name: `bitloom ${pipeline}`, codec };
}

/** A Bitloom pipeline with no container. */
export function bareStages(text: string): Contender {
  const pipeline = createRegistry().resolve(text);
  return {
    name: `bitloom ${text}`,
    codec: { encode: (input) => pipeline.encode(input), decode: (bytes) => pipeline.decode(bytes) },
  };
}

export function isInstalled(program: string): boolean {
  return spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;
}

/** Runs a program, and returns its standard output. */
export function runProgram(
  [program, ...words]: readonly string[],
  input?: Uint8Array,
  cwd?: string,
): Uint8Array {
  const result = spawnSync(program, words, { input, cwd, maxBuffer: 2 ** 31 });
  if (result.status !== 0) throw new Error(`${program} failed: ${result.error?.message ?? result.stderr}`);
  return result.stdout;
}

/** A native filter. Its time includes starting it and the pipes. */
export function native(name: string, encodeCommand: string, decodeCommand: string): Contender {
  const [encode, decode] = [encodeCommand, decodeCommand].map((command) => command.split(" "));
  if (!isInstalled(encode[0])) return { name };
  return {
    name,
    codec: { encode: (input) => runProgram(encode, input), decode: (bytes) => runProgram(decode, bytes) },
  };
}

/** A Bitloom pipeline, run by the command on one thread, as `native` runs another. */
export function bitloomCommand(pipeline: string): Contender {
  const run = (words: string[], input: Uint8Array): Uint8Array =>
    runProgram([process.execPath, COMMAND, "-T1", ...words], input);
  return {
    name: `bitloom ${pipeline}`,
    codec: { encode: (input) => run(["-p", pipeline], input), decode: (file) => run(["-d"], file) },
  };
}

/** A library that `npm run bench:peers` installs, or nothing if it is absent. */
export function loadPeer<Library>(name: string): Library | undefined {
  try {
    return createRequire(new URL("../peers/", import.meta.url))(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

/** A contender made from an npm library. */
export function npmPeer<Library>(
  name: string,
  module: string,
  adapt: (library: Library) => Contender["codec"],
): Contender {
  const library = loadPeer<Library>(module);
  return { name, codec: library && adapt(library) };
}
