const BUFFER_SIZE = 4_194_304;
/** Zeros are looked for in pages of this size, counted from the start of the file. */
const PAGE_SIZE = 8192;
const ZERO_PAGE = Buffer.alloc(PAGE_SIZE);

function isZero(bytes: Uint8Array, start: number, end: number): boolean {
  return bytes[start] === 0 && ZERO_PAGE.compare(bytes, start, end, 0, end - start) === 0;
}

/** What is needed of an open file. */
export interface Sink {
  write(
    bytes: Uint8Array,
    offset: number,
    length: number,
    position: number | null,
  ): Promise<{ bytesWritten: number }>;
  /** Only a file that is left with holes needs it. */
  truncate?(size: number): Promise<void>;
}

/** Writes a file in the background, so that the next chunk is computed while the last is stored. */
export class FileWriter {
  readonly #handle: Sink;
  readonly #sparse: boolean;
  /** Holds the end of the last chunk while that is being written. */
  readonly #buffer: Uint8Array = new Uint8Array(BUFFER_SIZE);
  #pending: Promise<void> = Promise.resolve();
  /** How many bytes have been given, and where the last that were stored end. */
  #size = 0;
  #storedEnd = 0;

  /** @param sparse whether to leave holes for zeros, which is right only in a new regular file */
  constructor(handle: Sink, sparse: boolean = false) {
    this.#handle = handle;
    this.#sparse = sparse;
  }

  /** Once it resolves, the chunk may be reused. A failure to store it may come from a later call. */
  async write(chunk: Uint8Array): Promise<void> {
    const split = Math.max(0, chunk.length - BUFFER_SIZE);
    await this.#pending;
    this.#begin(chunk.subarray(0, split));
    this.#buffer.set(chunk.subarray(split));
    await this.#pending;
    this.#begin(this.#buffer.subarray(0, chunk.length - split));
  }

  #begin(bytes: Uint8Array): void {
    this.#pending = this.#sparse ? this.#storeAroundZeros(bytes, this.#size) : this.#store(bytes, null);
    this.#pending.catch(() => {});
    this.#size += bytes.length;
  }

  /** Resolves once everything is written. */
  async flush(): Promise<void> {
    await this.#pending;
    if (this.#sparse && this.#storedEnd < this.#size) await this.#handle.truncate?.(this.#size);
  }

  async #storeAroundZeros(bytes: Uint8Array, position: number): Promise<void> {
    let dataStart = 0;
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = Math.min(bytes.length, start + PAGE_SIZE - ((position + start) % PAGE_SIZE));
      if (!isZero(bytes, start, end)) continue;
      if (dataStart < start) await this.#store(bytes.subarray(dataStart, start), position + dataStart);
      dataStart = end;
    }
    if (dataStart < bytes.length) await this.#store(bytes.subarray(dataStart), position + dataStart);
  }

  /** A pipe or a terminal takes no position. */
  async #store(bytes: Uint8Array, position: number | null): Promise<void> {
    for (let done = 0; done < bytes.length; ) {
      const place = position === null ? null : position + done;
      done += (await this.#handle.write(bytes, done, bytes.length - done, place)).bytesWritten;
    }
    if (position !== null) this.#storedEnd = position + bytes.length;
  }
}
