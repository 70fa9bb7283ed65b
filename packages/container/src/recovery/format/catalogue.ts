import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { CorruptDataError, formatCount, LimitExceededError } from "@bitloom/core";
import { createSha256, DIGEST_SIZE } from "../sha256.js";
import { BLOCK_CHECKS_SIZE, countBlocks } from "./block-checks.js";
import { type ListedFile, readFileList } from "./file-list.js";
import { inflate } from "./zlib.js";

export interface Entry extends ListedFile {
  /** Where its bytes start among those of all the files. */
  readonly address: number;
  /** As much of its SHA-256 as is recorded. */
  readonly digest: Uint8Array;
  readonly blockChecks: Uint8Array;
}

/** Small files whose digests are cut short, by their numbers, and the SHA-256 of their whole digests. */
export interface Group {
  readonly members: readonly number[];
  readonly digest: Uint8Array;
}

/** All that a recovery file knows of the files. */
export interface Catalogue {
  readonly parityDigest: Uint8Array;
  readonly blockSize: number;
  readonly entries: readonly Entry[];
  readonly groups: readonly Group[];
}

/** What a writer chose, and the list of files as it packed it. */
export interface CataloguePlan {
  readonly blockSize: number;
  /** The bytes recorded of a small file's digest. */
  readonly shortDigestSize: number;
  readonly listSize: number;
  readonly packedList: Uint8Array;
}

export const MIN_DIGEST_SIZE: number = 3;
/** This much of a digest vouches for a file even if its group's cannot be had: it errs once in 2^64. */
export const SUFFICIENT_DIGEST_SIZE: number = 8;
export const MIN_BLOCK_BITS: number = 6;
export const MAX_BLOCK_BITS: number = 22;
const SMALL_FILE_SIZE = 16_384;
const GROUP_SIZE = 64;
/** About what a reader keeps for each file, and for each block of one that is damaged. */
const MEMORY_PER_FILE = 1024;
const MEMORY_PER_BLOCK = 128;

export function checkMemory(needed: number, memory: number): void {
  if (needed <= memory) return;
  throw new LimitExceededError(
    `the list of files needs ${formatCount(needed)} bytes of memory or more, over the limit of ` +
      `${formatCount(memory)}. Raise it with --memory (memory).`,
  );
}

function digestSizeOf(size: number, shortDigestSize: number): number {
  if (size === 0) return 0;
  return size < SMALL_FILE_SIZE ? shortDigestSize : DIGEST_SIZE;
}

function groupMembers(files: readonly ListedFile[], shortDigestSize: number): number[][] {
  const groups: number[][] = [];
  for (const [number, { size }] of files.entries()) {
    if (size === 0 || digestSizeOf(size, shortDigestSize) === DIGEST_SIZE) continue;
    if ((groups.at(-1)?.length ?? GROUP_SIZE) === GROUP_SIZE) groups.push([]);
    groups[groups.length - 1].push(number);
  }
  return groups;
}

/** Whether the files of a group can be verified only all together. */
export function isInseparable({ members }: Group, entries: readonly Entry[]): boolean {
  return entries[members[0]].digest.length < SUFFICIENT_DIGEST_SIZE;
}

export function groupDigest(digests: readonly Uint8Array[]): Uint8Array {
  return digests.reduce((hash, digest) => hash.update(digest), createSha256()).digest();
}

function writeOpening(
  count: number,
  { blockSize, shortDigestSize, listSize, packedList }: CataloguePlan,
): ByteWriter {
  const writer = new ByteWriter().writeByte(31 - Math.clz32(blockSize)).writeByte(shortDigestSize);
  return writer.writeVarint(count).writeVarint(listSize).writeVarint(packedList.length);
}

/** The size that a catalogue will have, which is known before any file is read. */
export function catalogueSizeOf(files: readonly ListedFile[], plan: CataloguePlan): number {
  const { blockSize, shortDigestSize, packedList } = plan;
  const digests = DIGEST_SIZE * (groupMembers(files, shortDigestSize).length + 1);
  return files.reduce(
    (sum, { size }) =>
      sum + digestSizeOf(size, shortDigestSize) + BLOCK_CHECKS_SIZE * countBlocks(size, blockSize),
    writeOpening(files.length, plan).length + packedList.length + digests,
  );
}

/** @param entries with their whole digests */
export function writeCatalogue(
  entries: readonly Entry[],
  plan: CataloguePlan,
  parityDigest: Uint8Array,
): Uint8Array {
  const writer = writeOpening(entries.length, plan).writeBytes(plan.packedList);
  for (const { size, digest, blockChecks } of entries)
    writer.writeBytes(digest.subarray(0, digestSizeOf(size, plan.shortDigestSize))).writeBytes(blockChecks);
  for (const members of groupMembers(entries, plan.shortDigestSize)) {
    const digests = members.map((number) => entries[number].digest);
    writer.writeBytes(groupDigest(digests));
  }
  return writer.writeBytes(parityDigest).toBytes();
}

/** @param total the bytes of all the files, as the packets state it */
export async function readCatalogue(bytes: Uint8Array, total: number, memory: number): Promise<Catalogue> {
  const malformed = (reason: string): Error =>
    new CorruptDataError(`the recovery file's catalogue is malformed: ${reason}.`);
  let needed = 0;
  const charge = (amount: number): void => {
    needed += amount;
    checkMemory(needed, memory);
  };
  const reader = new ByteReader(bytes);
  const [blockBits, shortDigestSize] = [reader.readByte(), reader.readByte()];
  if (blockBits < MIN_BLOCK_BITS || blockBits > MAX_BLOCK_BITS)
    throw malformed("its block size is out of range");
  if (shortDigestSize < MIN_DIGEST_SIZE || shortDigestSize > DIGEST_SIZE)
    throw malformed("its size of digests is out of range");
  const blockSize = 2 ** blockBits;
  const [count, listSize] = [reader.readVarint(), reader.readVarint()];
  charge(bytes.length + listSize + count * MEMORY_PER_FILE + Math.ceil(total / blockSize) * MEMORY_PER_BLOCK);
  const files = readFileList(await inflate(reader.readBytes(reader.readVarint()), listSize), count, charge);
  if (files.reduce((sum, { size }) => sum + size, 0) !== total)
    throw malformed("the files' sizes do not add up");

  let end = 0;
  const entries = files.map((file) => {
    const digest = reader.readBytes(digestSizeOf(file.size, shortDigestSize));
    const blockChecks = reader.readBytes(BLOCK_CHECKS_SIZE * countBlocks(file.size, blockSize));
    end += file.size;
    return { ...file, address: end - file.size, digest, blockChecks };
  });
  const groups = groupMembers(files, shortDigestSize).map((members) => ({
    members,
    digest: reader.readBytes(DIGEST_SIZE),
  }));
  const parityDigest = reader.readBytes(DIGEST_SIZE);
  if (reader.remaining > 0) throw malformed("it goes on after its end");
  return { parityDigest, blockSize, entries, groups };
}
