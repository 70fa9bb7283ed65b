// A second reader of the .blm format, written from docs/format.md. It shares no code with the packages, and
// repairs nothing. The codecs are given to it as functions.
import assert from "node:assert/strict";

/** XXH32, from its specification, in bigints. */
function hash(bytes, seed = 0) {
  const [P1, P2, P3, P4, P5] = [0x9e3779b1n, 0x85ebca77n, 0xc2b2ae3dn, 0x27d4eb2fn, 0x165667b1n];
  const u32 = (value) => BigInt.asUintN(32, value);
  const rotate = (value, count) => u32((u32(value) << count) | (u32(value) >> (32n - count)));
  const word = (at) => BigInt(bytes.readUInt32LE(at));
  let at = 0;
  let lanes = [P1 + P2, P2, 0n, -P1].map((start) => start + BigInt(seed));
  for (; at + 16 <= bytes.length; at += 16)
    lanes = lanes.map((lane, index) => rotate(lane + word(at + 4 * index) * P2, 13n) * P1);
  let sum =
    at > 0
      ? [1n, 7n, 12n, 18n].reduce((total, count, index) => total + rotate(lanes[index], count), 0n)
      : BigInt(seed) + P5;
  sum += BigInt(bytes.length);
  for (; at + 4 <= bytes.length; at += 4) sum = rotate(sum + word(at) * P3, 17n) * P4;
  for (; at < bytes.length; at++) sum = rotate(sum + BigInt(bytes[at]) * P5, 11n) * P1;
  for (const [shift, prime] of [
    [15n, P2],
    [13n, P3],
    [16n, 1n],
  ])
    sum = u32((u32(sum) ^ (u32(sum) >> shift)) * prime);
  return Number(sum);
}

function cursor(bytes) {
  const input = {
    at: 0,
    take(length) {
      assert.ok(input.at + length <= bytes.length, "truncated");
      input.at += length;
      return bytes.subarray(input.at - length, input.at);
    },
    uint: (length) => input.take(length).readUIntLE(0, length),
    varint() {
      const byte = input.uint(1);
      return byte < 128 ? byte : byte - 128 + 128 * input.varint();
    },
    accept: (hex) =>
      bytes.toString("hex", input.at, input.at + hex.length / 2) === hex &&
      Boolean(input.take(hex.length / 2)),
    since: (start) => bytes.subarray(start, input.at),
    rest: () => input.take(bytes.length - input.at),
    ended: () => input.at === bytes.length,
  };
  return input;
}

/** The pipeline, size, payload field and checksum. */
function readPart(input, usual) {
  const pipeline = input.take(input.varint()).toString("ascii") || usual;
  return { pipeline, size: input.varint(), field: input.varint(), checksum: input.uint(4) };
}

function decodePart(input, { pipeline, size, field, checksum }, decode) {
  const data = field === 0 ? input.take(size) : Buffer.from(decode(pipeline, input.take(field - 1)));
  assert.deepEqual([data.length, hash(data)], [size, checksum]);
  return data;
}

function applyCopies(list, literals, before, window) {
  const count = list.varint();
  const [gaps, lengths, changes] = [0, 1, 2].map(() => Array.from({ length: count }, list.varint));
  const distances = [0, 0];
  let data = Buffer.of();
  for (const [index, change] of changes.entries()) {
    const f = Math.floor(change / 2);
    distances[change % 2] += f % 2 === 0 ? f / 2 : -(f + 1) / 2;
    data = Buffer.concat([data, literals.take(gaps[index])]);
    const source = before.length + data.length - distances[change % 2];
    assert.ok(distances[change % 2] <= window && source >= 0 && source + lengths[index] <= before.length);
    data = Buffer.concat([data, before.subarray(source, source + lengths[index])]);
  }
  assert.ok(list.ended());
  return Buffer.concat([data, literals.rest()]);
}

function readPieces(input, seed, decodePiece) {
  const pieces = [];
  let P = seed;
  while (!input.accept("00")) {
    const start = input.at;
    const size = input.varint();
    const data = Buffer.from(decodePiece(input.take(input.varint()), size));
    assert.deepEqual([data.length, hash(data) % 65_536], [size, input.uint(2)]);
    P = hash(input.since(start), P);
    assert.equal(input.uint(2), P % 65_536);
    pieces.push(data);
  }
  assert.equal(input.uint(4), P);
  return pieces;
}

/** Reads a record, from its flags or its pipeline on. `earlier` is the frame's data so far. */
function readRecord(input, start, version, earlier, { decode, startSession, dictionary, patchFrom }) {
  const flags = version === 2 ? input.uint(1) : 0;
  const window = flags & 4 ? input.varint() : 0;
  if (flags & 8) assert.equal(input.uint(4), hash(Buffer.from(dictionary)));
  const old = Buffer.from(flags & 16 ? patchFrom : []);
  if (flags & 16) assert.deepEqual([input.varint(), input.uint(4)], [old.length, hash(old)]);
  const kind = ["plain", "copying", "live"][flags % 4];
  const part =
    kind === "live"
      ? { pipeline: input.take(input.varint()).toString("ascii"), checksum: input.uint(4) }
      : readPart(input);
  const literals = kind === "copying" ? { ...part, size: input.varint(), checksum: input.uint(4) } : part;
  const list = kind === "copying" ? readPart(input, part.pipeline) : undefined;
  const headerHash = hash(input.since(start));
  assert.equal(input.uint(2), headerHash % 65_536);
  if (kind === "live") {
    const pieces = readPieces(input, headerHash, startSession(part.pipeline));
    assert.equal(hash(pieces[0]), part.checksum);
    return { data: Buffer.concat(pieces), checksum: part.checksum };
  }
  const payloadStart = input.at;
  const copies = list && cursor(decodePart(input, list, decode));
  let data = decodePart(input, literals, decode);
  assert.equal(hash(input.since(payloadStart), headerHash), input.uint(4));
  if (copies) data = applyCopies(copies, cursor(data), Buffer.concat([old, earlier]), window);
  assert.deepEqual([data.length, hash(data)], [part.size, part.checksum]);
  return { data, checksum: part.checksum };
}

function readFrame(input, given) {
  const blocks = [];
  let start = input.at;
  assert.ok(input.accept("89424c4d"), "magic");
  const version = input.uint(1);
  assert.ok(version === 1 || version === 2);
  do {
    const earlier = Buffer.concat(blocks.map((block) => block.data));
    if (blocks.length > 0)
      assert.deepEqual([input.uint(4), input.varint()], [blocks[0].checksum, earlier.length]);
    blocks.push({ ...readRecord(input, start, version, earlier, given), length: input.at - start });
    start = input.at;
  } while (input.accept(version === 1 ? "89424c4b" : "89424c32"));

  assert.ok(input.accept(blocks.length === 1 ? "00" : "89454e44"), "trailer marker");
  if (blocks.length > 1) {
    const digest = blocks.reduce(
      (seed, { checksum }) =>
        hash(Buffer.from(checksum.toString(16).padStart(8, "0"), "hex").reverse(), seed),
      0,
    );
    assert.deepEqual(
      [input.uint(4), input.uint(4), input.varint()],
      [blocks[0].checksum, digest, blocks.length],
    );
  }
  for (const block of blocks)
    assert.deepEqual([input.varint(), input.varint()], [block.length, block.data.length]);
  assert.equal(hash(input.since(start)), input.uint(4));
  const length = input.at - start;
  assert.equal(
    cursor(Buffer.from(input.take(Math.ceil(length.toString(2).length / 7))).reverse()).varint(),
    length,
  );
  return Buffer.concat(blocks.map((block) => block.data));
}

function unscramble(bytes, seed) {
  return Buffer.from(bytes).map((byte, index) => {
    const x = BigInt.asUintN(32, BigInt(seed) + BigInt((index >> 2) + 1) * 0x9e3779b9n);
    const y = BigInt.asUintN(32, (x ^ (x >> 16n)) * 0x85ebca6bn);
    return byte ^ Number(((y ^ (y >> 13n)) >> BigInt(8 * (index % 4))) & 255n);
  });
}

/** Checks that the symbols are zero at each root of the generator. */
function assertCodeword(symbols, parity) {
  const double = (value) => (value << 1) ^ (value >= 128 ? 0x11d : 0);
  const times = (left, right) => (right === 0 ? 0 : (right & 1 ? left : 0) ^ times(double(left), right >> 1));
  for (let power = 0, root = 1; power < parity; power++, root = double(root)) {
    assert.equal(
      symbols.reduce((sum, symbol) => times(sum, root) ^ symbol, 0),
      0,
    );
  }
}

function readStripe(input, number) {
  const bodies = [];
  for (let filledSoFar = 0; ; ) {
    const start = input.at;
    assert.ok(input.accept("89425001"));
    const [flags, , stripe, size, index] = [1, 4, 3, 3, 2].map(input.uint);
    const check = hash(input.since(start));
    assert.deepEqual([stripe, index, input.uint(4)], [number, bodies.length, check]);
    const [P, filled] = [flags % 128, size + 4];
    const least = Math.floor(filled / (255 - Math.ceil((255 * P) / (100 + P)))) + 2;
    const packetsPerRow = Math.ceil(least / 4096);
    const width = Math.ceil(least / packetsPerRow) * packetsPerRow;
    const parityRows = Math.min(255 - Math.ceil(filled / width), 168);
    const rows = Math.ceil(filled / width) + parityRows;
    const bodySize = (width * Math.ceil(rows / (16 + Math.floor(filled / 1130)))) / packetsPerRow;
    const body = input.take(Math.min(bodySize, rows * width - filledSoFar));
    assert.equal(input.uint(4), hash(body, check));
    bodies.push(unscramble(body, check));
    filledSoFar += body.length;
    if (filledSoFar < rows * width) continue;
    const table = Buffer.concat(bodies);
    assertCodeword(
      table.filter((_, at) => at % width === 0),
      parityRows,
    );
    assert.equal(table.readUInt32LE(size), hash(table.subarray(0, size)));
    return { data: table.subarray(0, size), last: flags >= 128 };
  }
}

function readProtected(input, length) {
  const pieces = Array.from({ length: Math.ceil((length + 4) / 24) }, () => input.take(40));
  for (const piece of pieces) assertCodeword(piece, 16);
  const bytes = Buffer.concat(pieces.map((piece) => piece.subarray(0, 24)));
  assert.equal(bytes.readUInt32LE(length), hash(bytes.subarray(0, length)));
  return bytes.subarray(0, length);
}

function readSegment(input, number, decode) {
  const start = input.at;
  assert.ok(input.accept("894243b6"));
  const [version, last, segment, size, checksum, codedSize, textLength, s, c] = [
    1, 1, 3, 3, 4, 4, 2, 1, 1,
  ].map(cursor(readProtected(input, 20)).uint);
  const text = readProtected(input, textLength).toString("ascii");
  const label = input.since(start);
  const gaps = Array.from({ length: 2 ** (c + 3) - 2 }, () => {
    const gap = input.take((4 + (s % 4)) * 2 ** (4 + Math.floor(s / 4)) - label.length);
    assert.deepEqual(input.take(label.length), label);
    return gap;
  });
  const coded = Buffer.concat([...gaps, input.take(Math.max(0, codedSize - Buffer.concat(gaps).length))]);
  const data = unscramble(decode(text, coded.subarray(0, codedSize)), checksum);
  assert.deepEqual([version, segment, data.length, hash(data)], [1, number, size, checksum]);
  return { data, last: last === 1 };
}

export function readBlm(file, given) {
  const bytes = Buffer.from(file);
  const input = cursor(bytes);
  const members = [];
  do {
    const readUnit = { P: readStripe, C: readSegment }[bytes.toString("latin1", input.at + 2, input.at + 3)];
    const units = [];
    while (readUnit && !units.at(-1)?.last) units.push(readUnit(input, units.length, given.decode));
    members.push(readFrame(readUnit ? cursor(Buffer.concat(units.map((unit) => unit.data))) : input, given));
  } while (!input.ended());
  return Buffer.concat(members);
}
