import { BadInputError } from "./errors.js";

/** Whether a value is a `Uint8Array` or a `Buffer`, from this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** Refuses a typed array whose buffer has been transferred, or has shrunk away. It would pass for empty. */
export function assertAttached(value: ArrayLike<unknown>, name: string): void {
  if (value.length > 0 || !ArrayBuffer.isView(value)) return;
  try {
    (value as Uint8Array).at(0);
  } catch (cause) {
    throw new BadInputError(`${name} has lost its bytes: its buffer is detached, as after a transfer.`, {
      cause,
    });
  }
}

/** Refuses anything but bytes. A string or a wider typed array would be misread without an error. */
export function assertBytes(value: unknown, name: string = "the input"): asserts value is Uint8Array {
  if (isBytes(value)) return assertAttached(value, name);
  const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
  const hint = typeof value === "string" ? " Convert text with TextEncoder." : "";
  throw new BadInputError(`${name} must be a Uint8Array, not ${type}.${hint}`);
}

/** Joins byte arrays into a new one, or into the memory that `allocate` gives. */
export function concatBytes(
  parts: readonly Uint8Array[],
  allocate?: (size: number) => Uint8Array<ArrayBuffer>,
): Uint8Array<ArrayBuffer> {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const joined = allocate?.(size) ?? new Uint8Array(size);
  let offset = 0;
  for (const part of parts) {
    assertAttached(part, "a part");
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Whether two arrays hold the same bytes. */
export function equalBytes(left: Uint8Array, right: Uint8Array): boolean {
  assertAttached(left, "the first array");
  assertAttached(right, "the second array");
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}
