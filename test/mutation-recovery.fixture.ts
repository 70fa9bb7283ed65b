// Targets of the mutation run: a recovery file, and each of its layers behind checksums that hold.
import { createHash } from "node:crypto";
import { xxHash32 } from "@bitloom/bitio";
import { createRandom } from "@bitloom/core";
import { checkFiles, repairFiles } from "bitloom/recovery";
import { expect } from "vitest";
import { RECOVERY_NAME } from "../bench/src/protection/set-damage.js";
import { folderOf, isRestored, protectedSet } from "../bench/src/protection/set-trial.js";
import { forgeAround, forgeCatalogue } from "../packages/container/src/recovery/forge.fixture.js";
import { writeFileList } from "../packages/container/src/recovery/format/file-list.js";

const ENTRIES = [0, 70, 300].map((size, index) => ({
  path: `a/b.${index}/é`,
  size,
  mode: 0o644,
  modified: 1.7e12 + index,
  digest: createHash("sha256").update(new Uint8Array(size)).digest(),
}));
const TOTAL = 370;

/** Whatever a forged file does, it writes only within its folder, and only what has the recorded digest. */
async function readForged(file) {
  const set = new Map([[RECOVERY_NAME, file]]);
  await checkFiles(folderOf(set), RECOVERY_NAME);
  await repairFiles(folderOf(set), RECOVERY_NAME);
  set.delete(RECOVERY_NAME);
  for (const [path, bytes] of set) {
    expect(path).not.toMatch(/^\/|(^|\/)\.\.(\/|$)|\0/);
    expect(bytes.some((byte) => byte !== 0)).toBe(false);
  }
}

export function recoveryReaders() {
  const sample = () => protectedSet(20, 9000, false, createRandom(1));
  const forged = () => forgeAround(forgeCatalogue(ENTRIES), TOTAL);
  return [
    ...[RECOVERY_NAME, "set/00003.bin"].map((path) => ({
      name: `a protected set's ${path}`,
      seeds: async () => [(await sample()).get(path)],
      async read(bytes) {
        const original = await sample();
        const damaged = new Map(original).set(path, bytes);
        damaged.delete("set/00007.bin");
        await isRestored(original, damaged);
      },
    })),
    {
      name: "a recovery file's header",
      seeds: async () => [(await forged()).subarray(4, 30)],
      async read(fields) {
        const file = Buffer.from(await forged());
        file.set(fields.subarray(0, 26), 4);
        file.writeUInt32LE(xxHash32(file, 0, 0, 30), 30);
        // Any other header would outvote this one.
        for (let offset = file.length / 16; offset < file.length; offset += file.length / 16)
          file[offset] = 0;
        await readForged(file);
      },
    },
    {
      name: "a recovery file's catalogue",
      seeds: () => [forgeCatalogue(ENTRIES)],
      read: async (bytes) => bytes.length > 0 && readForged(await forgeAround(bytes, TOTAL)),
    },
    {
      name: "a recovery file's list of files",
      seeds: () => [writeFileList(ENTRIES, 1)],
      read: async (list) => readForged(await forgeAround(forgeCatalogue(ENTRIES, list), TOTAL)),
    },
  ];
}
