import { equalBytes, type Random } from "@bitloom/core";
import { checkFiles, type Folder, protectFiles, repairFiles } from "bitloom/recovery";
import { type FileSet, RECOVERY_NAME } from "./set-damage.js";

/** A folder that is a set in memory. Its files have no times, so nothing counts as an edit. */
export function folderOf(set: FileSet): Folder {
  const reader = (bytes: Uint8Array) => async (target: Uint8Array, position: number) => {
    if (position < 0 || position + target.length > bytes.length)
      throw new Error("a read went beyond its file.");
    target.set(bytes.subarray(position, position + target.length));
  };
  return {
    async open(path) {
      const bytes = set.get(path);
      return bytes && { size: bytes.length, readInto: reader(bytes) };
    },
    async create(path, { size }) {
      const bytes = new Uint8Array(size);
      return {
        readInto: reader(bytes),
        write: async (piece, position) => bytes.set(piece, position),
        commit: async () => void set.set(path, bytes),
        discard: async () => {},
      };
    },
  };
}

/** `count` files of `size` bytes in all, and their recovery file. Their sizes are equal, or else vary threefold. */
export async function protectedSet(
  count: number,
  size: number,
  equal: boolean,
  random: Random,
  content: (length: number) => Uint8Array = random.bytes,
): Promise<FileSet> {
  const weights = Array.from({ length: count }, () => (equal ? 1 : 1 + 2 * random.float()));
  const sum = weights.reduce((total, weight) => total + weight);
  const set: FileSet = new Map(
    weights.map((weight, index) => [
      `set/${String(index).padStart(5, "0")}.bin`,
      content(Math.ceil((size * weight) / sum)),
    ]),
  );
  await protectFiles(folderOf(set), RECOVERY_NAME, [...set.keys()]);
  return set;
}

/**
 * Whether a damaged set comes back whole. It throws if a file is left neither restored nor untouched, if the report
 * says otherwise than happened, or if a check promises what the repair does not do.
 */
export async function isRestored(original: FileSet, damaged: FileSet): Promise<boolean> {
  const set = new Map(damaged);
  const foretold = await checkFiles(folderOf(set), RECOVERY_NAME);
  const report = await repairFiles(folderOf(set), RECOVERY_NAME);
  const promises = [...foretold.files, foretold.recovery];
  for (const [index, { path, status }] of [...report.files, report.recovery].entries()) {
    const [bytes, wanted] = [set.get(path), original.get(path)];
    const whole = bytes !== undefined && wanted !== undefined && equalBytes(bytes, wanted);
    if (status === "lost" ? bytes !== damaged.get(path) : !whole)
      throw new Error(`${path} is wrong, and called ${status}.`);
    if (status === "lost" && promises[index].status !== "lost")
      throw new Error(`${path} was called ${promises[index].status}, and is lost.`);
  }
  return foretold.status !== "lost" && report.status !== "lost";
}
