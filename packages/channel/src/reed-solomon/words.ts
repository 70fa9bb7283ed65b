import { galoisKernel, loadGalois } from "../galois/kernel.js";
import { SOLVER_SCRATCH, solverFor } from "./errata.js";
import { type CodeTables, translate } from "./tables.js";

/** A word, its parity or its syndromes, and the solver's scratch space. */
const REGIONS: readonly number[] = [256, 256, SOLVER_SCRATCH];

/** Writes a message and its parity into `output`, from `offset` on. */
export function encodeWord(code: CodeTables, message: Uint8Array, output: Uint8Array, offset: number): void {
  const { field, basis, n, parity, stride } = code;
  const [tables, constants, word, result] = loadGalois(field, code.constants, REGIONS);
  const { bytes, exports } = galoisKernel();
  const { length } = message;
  bytes.set(message, word);
  translate(bytes, word, length, basis?.toField);
  const rows = constants + (n - parity - length) * stride;
  exports.multiply(tables, word, 0, 1, 1, length, rows, result, stride, parity);
  translate(bytes, result, parity, basis?.fromField);
  output.set(message, offset);
  for (let index = 0; index < parity; index++) output[offset + length + index] = bytes[result + index];
}

/**
 * Corrects a word into `target`, which starts as a copy of it or of its first bytes. Returns the number
 * of symbols that were wrong, or -1 with `target` untouched.
 */
export function correctWord(
  code: CodeTables,
  received: Uint8Array,
  erasures: readonly number[],
  target: Uint8Array,
): number {
  const { field, basis, n, parity, stride } = code;
  if (erasures.length > parity) return -1;
  const addresses = loadGalois(field, code.constants, REGIONS);
  const [tables, constants, word, syndromes, scratch] = addresses;
  const { bytes, exports } = galoisKernel();
  const { length } = received;
  bytes.set(received, word);
  translate(bytes, word, length, basis?.toField);
  const rows = constants + code.checks + (n - length) * stride;
  exports.multiply(tables, word, 0, 1, 1, length, rows, syndromes, stride, parity);
  let any = 0;
  for (let index = 0; index < parity; index++) any |= bytes[syndromes + index];
  if (any === 0) return 0;

  const solver = solverFor(code, length, erasures);
  for (let index = 0; index < parity; index++) solver.syndromes[index] = bytes[syndromes + index];
  const errors = solver.solve(tables, constants, scratch);
  if (errors < 0) return -1;
  const { positions, values } = solver;
  translate(values, 0, errors + erasures.length, basis?.fromField);
  let changed = 0;
  for (let index = 0; index < errors + erasures.length; index++) {
    if (values[index] !== 0) changed++;
    if (positions[index] < target.length) target[positions[index]] ^= values[index];
  }
  return changed;
}
