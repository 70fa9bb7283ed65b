import { UnsupportedError } from "@bitloom/core";
import { bytesAt, compile, type Instantiate, once, wordsAt } from "../library.js";

/** One of hash-wasm's modules. It reads from one buffer, and leaves the digest there with its high byte first. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  Hash_GetBuffer(): number;
  Hash_Init(parameter: number): void;
  Hash_Update(length: number): void;
  Hash_Final(): void;
}

export type CheckName = "none" | "crc32" | "crc64" | "sha256";

/** A checksum in progress. */
export interface Check {
  update(bytes: Uint8Array): void;
  /** The checksum as a file stores it. */
  digest(): Uint8Array;
}

/** Starts a check, and thereby ends the last one of its kind. In an xz file no two overlap. */
export type StartCheck = (name: CheckName) => Check;

const NAMES: Readonly<Record<number, CheckName>> = { 0: "none", 1: "crc32", 4: "crc64", 10: "sha256" };
/** `parameter` is CRC-32's polynomial, or SHA-2's width. CRC-64 finds its polynomial in the buffer. */
const KINDS = {
  crc32: { size: 4, parameter: 0xedb8_8320 },
  crc64: { size: 8, parameter: 0 },
  sha256: { size: 32, parameter: 256 },
};
const CRC64_POLYNOMIAL = [0xd787_0f42, 0xc96c_5795];
const BUFFER_SIZE = 16_384;
const NO_CHECK: Check = { update(): void {}, digest: () => new Uint8Array(0) };

export function checkNamed(id: number): CheckName {
  if (id in NAMES) return NAMES[id];
  throw new UnsupportedError(`the xz data has a check of type ${id}, which is not supported.`);
}

function start(hash: Exports, name: keyof typeof KINDS): Check {
  const { size, parameter } = KINDS[name];
  const buffer = bytesAt(hash.memory, hash.Hash_GetBuffer(), BUFFER_SIZE);
  if (name === "crc64") wordsAt(hash.memory, buffer.byteOffset, 2).set(CRC64_POLYNOMIAL);
  hash.Hash_Init(parameter);
  return {
    update(bytes: Uint8Array): void {
      for (let start = 0; start < bytes.length; start += BUFFER_SIZE) {
        const part = bytes.subarray(start, start + BUFFER_SIZE);
        buffer.set(part);
        hash.Hash_Update(part.length);
      }
    },
    digest(): Uint8Array {
      hash.Hash_Final();
      return name === "sha256" ? buffer.slice(0, size) : buffer.slice(0, size).reverse();
    },
  };
}

/** Returns a function that gives a decoder checks of its own. */
export const loadChecks: () => Promise<() => StartCheck> = /* @__PURE__ */ once(async () => {
  const [crc32, crc64, sha256] = await Promise.all([
    compile("xz", import("../generated/crc32.js")),
    compile("xz", import("../generated/crc64.js")),
    compile("xz", import("../generated/sha256.js")),
  ]);
  const modules: Record<keyof typeof KINDS, Instantiate> = { crc32, crc64, sha256 };
  return (): StartCheck => {
    const instances: Partial<Record<CheckName, Exports>> = {};
    return (name: CheckName): Check => {
      if (name === "none") return NO_CHECK;
      instances[name] ??= modules[name]<Exports>();
      return start(instances[name], name);
    };
  };
});
