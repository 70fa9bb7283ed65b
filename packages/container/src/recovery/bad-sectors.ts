import type { Folder, FolderFile } from "./folder.js";

const SECTOR_SIZE = 4096;

/** Whether a read succeeded. Only a failure of the medium itself is let pass. */
async function canRead(file: FolderFile, target: Uint8Array, position: number): Promise<boolean> {
  try {
    await file.readInto(target, position);
    return true;
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code === "EIO") return false;
    throw error;
  }
}

async function readAround(file: FolderFile, target: Uint8Array, position: number): Promise<void> {
  if (await canRead(file, target, position)) return;
  for (let start = 0, end = 0; start < target.length; start = end) {
    end = start + SECTOR_SIZE - ((position + start) % SECTOR_SIZE);
    if (!(await canRead(file, target.subarray(start, end), position + start))) target.fill(0, start, end);
  }
}

/** A folder whose unreadable sectors read as zeros, so that they are damage like any other. */
export function pastBadSectors(folder: Folder): Folder {
  return {
    async open(path) {
      const file = await folder.open(path);
      if (!file) return undefined;
      const { size, mode, modified } = file;
      return { size, mode, modified, readInto: (target, position) => readAround(file, target, position) };
    },
    create: (path, attributes) => folder.create(path, attributes),
  };
}
