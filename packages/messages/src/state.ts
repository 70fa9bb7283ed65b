import { CorruptDataError, type Kernel, TruncatedDataError } from "@bitloom/core";
import { findPlace, type Place } from "./arenas.js";
import { KEEP, type MessageMethod, type MethodExports, TRUNCATED } from "./methods.js";

/** The rest of a session's memory is its share of an arena's buffers. */
const STATE_SHARE = 15 / 16;

/** What a method has learned, in a kernel's memory. It codes one part at a time. */
export class State {
  readonly kernel: Kernel<MethodExports>;
  /** Where `encode` leaves its code, in the kernel's bytes. */
  readonly output: number;
  readonly #input: number;
  readonly #place: Place;
  readonly #size: number;
  #saved: Uint8Array | undefined;

  constructor(method: MessageMethod, memory: number, isSession: boolean) {
    this.#size = memory * STATE_SHARE;
    this.#place = findPlace(method, this.#size, isSession);
    this.kernel = this.#place.kernel;
    this.#input = this.kernel.exports.inputAddress();
    this.output = this.kernel.exports.outputAddress();
  }

  /** Forgets everything. `fast` takes the lengths of its codes' words. */
  reset(wordLengths: Uint8Array): void {
    this.kernel.bytes.set(wordLengths, this.#input);
    this.kernel.exports.reset(this.#place.address, this.#size);
  }

  /** A copy of the state as it was at the first call. `rewind` goes back to it. */
  save(): Uint8Array {
    const { address } = this.#place;
    this.kernel.exports.flush();
    this.#saved ??= this.kernel.bytes.slice(address, address + this.#size);
    return this.#saved;
  }

  load(saved: Uint8Array): void {
    this.kernel.exports.flush();
    this.kernel.bytes.set(saved, this.#place.address);
  }

  rewind(): void {
    if (this.#saved) this.load(this.#saved);
  }

  /** Returns the length of the code. */
  encode(part: Uint8Array, mode: number): number {
    const { bytes, exports } = this.kernel;
    bytes.set(part, this.#input);
    const length = exports.encode(this.#place.address, part.length, mode);
    if (!(mode & KEEP) && !exports.undo()) this.rewind();
    return length;
  }

  /** Decodes the first `length` bytes of `code`, which are at most a part. `size` is ignored for a whole message. */
  decode(code: Uint8Array, length: number, size: number, mode: number): Uint8Array<ArrayBuffer> {
    const { bytes, exports } = this.kernel;
    bytes.set(code, this.#input);
    const result = exports.decode(this.#place.address, length, size, mode);
    if (!(mode & KEEP) && !exports.undo()) this.rewind();
    if (result < 0) throw undecodable(result === TRUNCATED);
    const text = exports.textAddress();
    return bytes.slice(text, text + result);
  }

  /** Takes in a part as the other end did in coding it. */
  learn(part: Uint8Array, mode: number): void {
    this.kernel.bytes.set(part, this.#input);
    this.kernel.exports.learn(this.#place.address, part.length, mode | KEEP);
  }
}

/** The error for a code that no encoder in this state would write. */
export function undecodable(isCut: boolean): Error {
  const others = "or was made with another dictionary or other options";
  return isCut
    ? new TruncatedDataError(`the message ends too early: it is cut short or damaged, ${others}.`)
    : new CorruptDataError(`the message is damaged, ${others}.`);
}
