import { galoisKernel, loadGalois, STRIP_WIDTH, strideFor } from "../galois/kernel.js";
import { SOLVER_SCRATCH, solverFor } from "./errata.js";
import { type CodeTables, translate } from "./tables.js";

/** What `decodeColumns` did. */
export interface ColumnReport {
  /** For each column of the range, the errors found outside the erased rows, or -1 if it is beyond repair. */
  readonly errors: Int16Array;
  /** How many bytes it changed, in erased rows or not. */
  readonly corrected: number;
  /** How many columns are beyond repair. */
  readonly failed: number;
}

/** Copies `count` columns of the first `rows` rows into the kernel, as field elements. */
function loadStrip(
  code: CodeTables,
  block: Uint8Array,
  width: number,
  rows: number,
  start: number,
  count: number,
  address: number,
  stride: number,
): void {
  const { bytes } = galoisKernel();
  for (let row = 0, source = start, target = address; row < rows; row++, source += width, target += stride) {
    // Making a view costs more than copying a few bytes.
    if (count > 32) bytes.set(block.subarray(source, source + count), target);
    else for (let index = 0; index < count; index++) bytes[target + index] = block[source + index];
    translate(bytes, target, count, code.basis?.toField);
  }
}

export function encodeColumns(code: CodeTables, block: Uint8Array, width: number): void {
  const { field, basis, n, parity } = code;
  const rows = block.length / width - parity;
  const stride = strideFor(Math.min(width, STRIP_WIDTH));
  const [tables, constants, strip, result] = loadGalois(field, code.constants, [
    rows * stride,
    parity * stride,
  ]);
  const { bytes, exports } = galoisKernel();
  const factors = constants + (n - parity - rows) * code.stride;
  for (let start = 0; start < width; start += STRIP_WIDTH) {
    const count = Math.min(STRIP_WIDTH, width - start);
    loadStrip(code, block, width, rows, start, count, strip, stride);
    exports.multiply(tables, factors, 1, code.stride, parity, rows, strip, result, stride, count);
    for (let row = 0, source = result; row < parity; row++, source += stride) {
      translate(bytes, source, count, basis?.fromField);
      block.set(bytes.subarray(source, source + count), (rows + row) * width + start);
    }
  }
}

/** Sets each of `count` bytes at `flags` to the OR of its column. Every address is a multiple of 4. */
function flagColumns(address: number, rows: number, stride: number, count: number, flags: number): void {
  const words = new Int32Array(galoisKernel().bytes.buffer);
  for (let offset = 0; offset < count; offset += 4) {
    let any = 0;
    for (let row = 0; row < rows; row++) any |= words[(address + row * stride + offset) >> 2];
    words[(flags + offset) >> 2] = any;
  }
}

export function decodeColumns(
  code: CodeTables,
  block: Uint8Array,
  width: number,
  from: number,
  to: number,
  erasures: readonly number[],
): ColumnReport {
  const { field, basis, n, parity } = code;
  const errors = new Int16Array(to - from);
  if (erasures.length > parity) return { errors: errors.fill(-1), corrected: 0, failed: errors.length };

  const rows = block.length / width;
  const erased = erasures.length;
  const solver = solverFor(code, rows, erasures);
  const stride = strideFor(Math.min(to - from, STRIP_WIDTH));
  const sizes = [rows * stride, parity * stride, stride, solver.separation.length, SOLVER_SCRATCH];
  const [tables, constants, strip, syndromes, flags, separation, scratch] = loadGalois(
    field,
    code.constants,
    sizes,
  );
  const { bytes, exports } = galoisKernel();
  bytes.set(solver.separation, separation);
  const checks = constants + code.checks + (n - rows) * code.stride;
  let corrected = 0;
  let failed = 0;

  for (let start = from; start < to; start += STRIP_WIDTH) {
    const count = Math.min(STRIP_WIDTH, to - start);
    loadStrip(code, block, width, rows, start, count, strip, stride);
    exports.multiply(tables, checks, 1, code.stride, parity, rows, strip, syndromes, stride, count);
    // The strip is not needed again, so its place takes the erased values and Forney's syndromes.
    if (erased > 0)
      exports.multiply(tables, separation, parity, 1, parity, parity, syndromes, strip, stride, count);
    flagColumns(erased > 0 ? strip + erased * stride : syndromes, parity - erased, stride, count, flags);

    // Columns whose only damage is in the erased rows are solved already.
    for (let index = 0; index < erased; index++) {
      const source = strip + index * stride;
      const target = erasures[index] * width + start;
      translate(bytes, source, count, basis?.fromField);
      for (let column = 0; column < count; column++) {
        if (bytes[flags + column] !== 0 || bytes[source + column] === 0) continue;
        block[target + column] ^= bytes[source + column];
        corrected++;
      }
    }

    for (let column = 0; column < count; column++) {
      if (bytes[flags + column] === 0) continue;
      for (let row = 0; row < parity; row++) solver.syndromes[row] = bytes[syndromes + row * stride + column];
      const found = solver.solve(tables, constants, scratch);
      errors[start - from + column] = found;
      if (found < 0) {
        failed++;
        continue;
      }
      translate(solver.values, 0, found + erased, basis?.fromField);
      for (let index = 0; index < found + erased; index++) {
        block[solver.positions[index] * width + start + column] ^= solver.values[index];
        if (solver.values[index] !== 0) corrected++;
      }
    }
  }
  return { errors, corrected, failed };
}
