// Makes recovery files whose checksums hold around any content, as a stranger could.
import { deflateSync } from "node:zlib";
import { storeOf } from "./code/store.js";
import { writeCatalogue } from "./format/catalogue.js";
import { writeFileList } from "./format/file-list.js";
import { layoutOf } from "./format/layout.js";
import { sealPackets } from "./format/packets.js";
import { Work } from "./work.js";

/** A file around a catalogue. Its parity is zeros, which is right for files of zeros. */
export async function forgeAround(catalogue, total = 0) {
  const rows = { dataRows: 127, mainRows: 128, crossRows: 16, guardRows: 64 };
  const layout = layoutOf({ ...rows, total, catalogueSize: catalogue.length, packets: 16 });
  const file = new Uint8Array(layout.fileSize);
  await sealPackets(storeOf(file), layout, catalogue, new Work({}));
  return file;
}

/** A catalogue around a list of files, or else around the one that the entries make. */
export function forgeCatalogue(entries, list = writeFileList(entries, 1), listSize = list.length) {
  const plan = { blockSize: 4096, shortDigestSize: 32, listSize, packedList: deflateSync(list) };
  const whole = entries.map((entry) => ({
    digest: new Uint8Array(32),
    blockChecks: new Uint8Array(0),
    ...entry,
  }));
  return writeCatalogue(whole, plan, new Uint8Array(32));
}

/** A recovery file that would make an empty file at each path. */
export const forgePaths = (...paths) => forgeAround(forgeCatalogue(paths.map((path) => ({ path, size: 0 }))));
