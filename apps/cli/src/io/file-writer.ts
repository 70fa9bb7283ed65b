import type { FileHandle } from "node:fs/promises";

const BUFFER_SIZE = 2_097_152;

/** Writes a file in the background, so that the next chunk is computed while the last is stored. */
export class FileWriter {
  readonly #handle: FileHandle;
  /** One is being written while the other is filled. */
  readonly #buffers: Uint8Array[] = [new Uint8Array(BUFFER_SIZE), new Uint8Array(BUFFER_SIZE)];
  #pending: Promise<void> = Promise.resolve();

  constructor(handle: FileHandle) {
    this.#handle = handle;
  }

  /** Copies the chunk, which may then be reused. A failure to store it comes from a later call. */
  async write(chunk: Uint8Array): Promise<void> {
    for (let start = 0; start < chunk.length; start += BUFFER_SIZE) {
      const part = chunk.subarray(start, start + BUFFER_SIZE);
      const [buffer] = this.#buffers.reverse();
      buffer.set(part);
      await this.#pending;
      this.#pending = this.#store(buffer.subarray(0, part.length));
      this.#pending.catch(() => {});
    }
  }

  /** Resolves once everything is written. */
  flush(): Promise<void> {
    return this.#pending;
  }

  async #store(bytes: Uint8Array): Promise<void> {
    for (let done = 0; done < bytes.length; ) done += (await this.#handle.write(bytes, done)).bytesWritten;
  }
}
