import { UnsupportedError } from "@bitloom/core";
import { type Engine, type Mode, type Step, whyNotStarted } from "@bitloom/core/coders";

/** A generated module. It holds base64, but on workerd, which compiles nothing at run time, a module. */
type Source = Promise<{ default: string | WebAssembly.Module }>;

/** Makes an instance of a compiled module. */
export type Instantiate = <Exports>(imports?: WebAssembly.Imports) => Exports;

/** Starts an engine, which has an instance of a library to itself until it is closed. */
export type Library<Instance> = (start: (instance: Instance) => Engine) => Engine;

/** An instance is then replaced, so that a small leak in a library cannot add up. */
const MOST_USES = 10_000;

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  // A cold loop over the largest library would take a tenth of a second.
  const { Buffer } = globalThis as {
    Buffer?: { from(text: string, encoding: string): Uint8Array<ArrayBuffer> };
  };
  if (Buffer) return Buffer.from(base64, "base64");
  const text = atob(base64);
  const binary = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) binary[index] = text.charCodeAt(index);
  return binary;
}

/** Returns a function that runs `load` once, or again after a failure. */
export function once<Result>(load: () => Promise<Result>): () => Promise<Result> {
  let loading: Promise<Result> | undefined;
  return (): Promise<Result> => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

/** @param format its name, for the error where WebAssembly is forbidden */
export async function compile(format: string, source: Source): Promise<Instantiate> {
  const { default: wasm } = await source;
  const binary = fromBase64(typeof wasm === "string" ? wasm : "");
  const failure = (cause: unknown): UnsupportedError =>
    new UnsupportedError(`${format} needs WebAssembly${whyNotStarted(cause, binary)}`, { cause });
  try {
    const module = typeof wasm === "string" ? await WebAssembly.compile(binary) : wasm;
    return <Exports>(imports?: WebAssembly.Imports): Exports => {
      try {
        return new WebAssembly.Instance(module, imports).exports as Exports;
      } catch (cause) {
        throw failure(cause);
      }
    };
  } catch (cause) {
    throw failure(cause);
  }
}

/**
 * Returns a function that loads a library on first use. The instance of the last engine to close serves the next,
 * unless it failed or the garbage collector has taken it, with its memory.
 */
export function lazyLibrary<Instance>(
  format: string,
  importSource: () => Source,
  setUp: (instantiate: Instantiate) => Instance,
): () => Promise<Library<Instance>> {
  return once(async (): Promise<Library<Instance>> => {
    const instantiate = await compile(format, importSource());
    let idle: WeakRef<{ instance: Instance; uses: number }> | undefined;
    return (start): Engine => {
      const lease = idle?.deref() ?? { instance: setUp(instantiate), uses: 0 };
      idle = undefined;
      const engine = start(lease.instance);
      let isSound = ++lease.uses < MOST_USES;
      return {
        step(input: Uint8Array, mode: Mode): Step {
          try {
            return engine.step(input, mode);
          } catch (error) {
            isSound = false;
            throw error;
          }
        },
        close(): void {
          if (!isSound) return;
          isSound = false;
          engine.close();
          // workerd lacks it under compatibility dates before May 2025.
          if (typeof WeakRef === "function") idle = new WeakRef(lease);
        },
      };
    };
  });
}

/** A view of an instance's memory, which is stale once that grows. */
export function bytesAt(memory: WebAssembly.Memory, address: number, length?: number): Uint8Array {
  return new Uint8Array(memory.buffer, address >>> 0, length);
}

/** The same, as 32-bit words. */
export function wordsAt(memory: WebAssembly.Memory, address: number, length: number): Uint32Array {
  return new Uint32Array(memory.buffer, address >>> 0, length);
}

/** The text at an address, up to its zero byte. */
export function textAt(memory: WebAssembly.Memory, address: number): string {
  const bytes = bytesAt(memory, address);
  return String.fromCharCode(...bytes.subarray(0, bytes.indexOf(0)));
}

/**
 * Lifts a limit that a library keeps in a field but has no call for. The caller's `memory` limit takes its place.
 * The field must hold `usual`, which proves that it is the right one.
 */
export function liftLimit(memory: WebAssembly.Memory, address: number, usual: number, lifted: number): void {
  const field = wordsAt(memory, address, 1);
  if (field[0] !== usual)
    throw new UnsupportedError("this is not the build of the library that was expected.");
  field[0] = lifted;
}
