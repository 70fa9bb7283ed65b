import { encodeName, formatCount, LimitExceededError } from "@bitloom/core";
import {
  type CataloguePlan,
  catalogueSizeOf,
  MAX_BLOCK_BITS,
  MIN_BLOCK_BITS,
  MIN_DIGEST_SIZE,
  SUFFICIENT_DIGEST_SIZE,
} from "./format/catalogue.js";
import { type ListedFile, writeFileList } from "./format/file-list.js";
import { MAX_TOTAL } from "./format/header.js";
import { CODEWORD_LENGTH, isSound, type Layout, layoutOf, MAX_PACKETS } from "./format/layout.js";
import { deflate } from "./format/zlib.js";
import { DIGEST_SIZE } from "./sha256.js";

/** A writer's choices. The file records them all, so they may change from one release to the next. */
export interface Plan extends CataloguePlan {
  readonly layout: Layout;
}

/** Besides its parity, a recovery file may take this share of the set, these bytes, and the size of the paths. */
const SPARE_SHARE = 0.013;
const SPARE_BYTES = 2048;
/** Of those bytes, a small set spends so many on more parity. */
const SMALL_SET_PARITY = 256;
/** The main weave has this many parity rows for each of the cross weave's. */
const MAIN_PER_CROSS = 8;
/** The catalogue survives the loss of a quarter of the file and, where there is room, of two thirds. */
const MIN_GUARD_ROWS = 64;
const MAX_GUARD_ROWS = 170;
const MIN_PACKETS = 16;
/** Blocks and packets grow as these multiples of a square root, so that both their cost and their coarseness shrink. */
const BLOCK_FACTOR = 2;
const PACKET_FACTOR = 6;
/** What is recorded of a small file's digest, the best first. */
const DIGEST_SIZES = [DIGEST_SIZE, SUFFICIENT_DIGEST_SIZE, 4];
const MICROSECOND = 1;
const MILLISECOND = 1000;

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

type Rows = Pick<Layout, "dataRows" | "mainRows" | "crossRows">;

function rowsFor(percent: number): Rows {
  const mainRows = Math.ceil((CODEWORD_LENGTH * percent) / (100 + percent));
  return { dataRows: CODEWORD_LENGTH - mainRows, mainRows, crossRows: Math.ceil(mainRows / MAIN_PER_CROSS) };
}

/** The parity, as a share of the data. */
function shareOf({ dataRows, mainRows, crossRows }: Rows): number {
  return (mainRows + crossRows) / dataRows;
}

/** Chooses the code for a percentage, and then the fullest catalogue that keeps the file within its size. */
export async function planRecovery(files: readonly ListedFile[], percent: number): Promise<Plan> {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const rows = rowsFor(Math.min(100, percent + Math.floor((100 * SMALL_SET_PARITY) / total)));
  const blockSize =
    2 ** clamp(Math.ceil(Math.log2(BLOCK_FACTOR * Math.sqrt(total))), MIN_BLOCK_BITS, MAX_BLOCK_BITS);

  const layoutFor = (catalogueSize: number, guardRows: number): Layout => {
    const root = Math.sqrt(shareOf(rows) * total + catalogueSize);
    const packets = clamp(Math.ceil(root / PACKET_FACTOR), MIN_PACKETS, MAX_PACKETS);
    return layoutOf({ ...rows, guardRows, total, catalogueSize, packets });
  };
  const names = files.reduce((sum, { path }) => sum + encodeName(path).length, 0);
  const allowance = (shareOf(rowsFor(percent)) + SPARE_SHARE) * total + SPARE_BYTES;
  const fits = (plan: CataloguePlan): boolean =>
    layoutFor(catalogueSizeOf(files, plan), MIN_GUARD_ROWS).fileSize <= allowance + names;
  const withTimesIn = async (tick: number): Promise<CataloguePlan> => {
    const list = writeFileList(files, tick);
    return {
      blockSize,
      shortDigestSize: DIGEST_SIZE,
      listSize: list.length,
      packedList: await deflate(list),
    };
  };

  let plan = await withTimesIn(MICROSECOND);
  if (!fits(plan)) {
    const coarse = await withTimesIn(MILLISECOND);
    const shortDigestSize =
      DIGEST_SIZES.find((size) => fits({ ...coarse, shortDigestSize: size })) ?? MIN_DIGEST_SIZE;
    plan = { ...coarse, shortDigestSize };
  }
  const catalogueSize = catalogueSizeOf(files, plan);
  let guardRows = MAX_GUARD_ROWS;
  while (guardRows > MIN_GUARD_ROWS && layoutFor(catalogueSize, guardRows).fileSize > allowance) guardRows--;
  const layout = layoutFor(catalogueSize, guardRows);
  if (total > MAX_TOTAL || !isSound(layout))
    throw new LimitExceededError(
      `${formatCount(total)} bytes are too many for one recovery file. Make several.`,
    );
  return { ...plan, layout };
}
