import { sha256 } from "@noble/hashes/sha2.js";

/** A digest in the making. */
export interface Hash {
  update(bytes: Uint8Array): Hash;
  digest(): Uint8Array;
}

export const DIGEST_SIZE: number = 32;

/** Web Crypto cannot hash a file in pieces, so a page gets a library. Node's own hash is far faster. */
export function createSha256(): Hash {
  return globalThis.process?.getBuiltinModule?.("node:crypto")?.createHash("sha256") ?? sha256.create();
}
