import { ErasureCode } from "@bitloom/channel";
import { concatBytes, createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { loadPeer } from "../contenders.js";

const library = loadPeer("@digitaldefiance/reed-solomon-erasure.wasm");
if (!library) console.warn("Skipping the comparison of parity shards: it needs npm run bench:peers.");

test.skipIf(!library)("the parity shards are those of reed-solomon-erasure", () => {
  const data = Array.from({ length: 10 }, (_, index) => createRandom(index).bytes(40));
  const theirs = concatBytes([...data, new Uint8Array(4 * 40)]);
  library.ReedSolomonErasure.fromCurrentDirectorySync().encode(theirs, 10, 4);
  expect(concatBytes(new ErasureCode({ k: 10, m: 4 }).encode(data))).toEqual(theirs.subarray(400));
});
