const PIECES = 32;

/** Keeps all of a stream while it fits, and after that pieces that are spread evenly over it. */
export class StreamSample {
  readonly #buffer: Uint8Array;
  readonly #pieceSize: number;
  /** One piece of the stream in this many is kept. */
  #stride = 1;
  #kept = 0;
  #position = 0;

  constructor(capacity: number) {
    this.#pieceSize = Math.ceil(capacity / PIECES);
    this.#buffer = new Uint8Array(PIECES * this.#pieceSize);
  }

  get capacity(): number {
    return this.#buffer.length;
  }

  /** A view of what is kept, valid until the next update. */
  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#kept);
  }

  update(chunk: Uint8Array): void {
    const size = this.#pieceSize;
    for (let offset = 0; offset < chunk.length; ) {
      const part = chunk.subarray(offset, offset + size - (this.#position % size));
      if (Math.floor(this.#position / size) % this.#stride === 0) {
        if (this.#kept === this.capacity) this.#thin();
        this.#buffer.set(part, this.#kept);
        this.#kept += part.length;
      }
      offset += part.length;
      this.#position += part.length;
    }
  }

  #thin(): void {
    const size = this.#pieceSize;
    for (let piece = 1; piece < PIECES / 2; piece++) {
      this.#buffer.copyWithin(piece * size, 2 * piece * size, (2 * piece + 1) * size);
    }
    this.#kept /= 2;
    this.#stride *= 2;
  }
}
