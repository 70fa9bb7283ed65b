import type { Copy } from "./copy-list.js";
import type { History } from "./history.js";

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A block beside its history. It measures the repeats that an index has guessed at. */
export class BlockParse {
  readonly block: Uint8Array;
  readonly view: DataView;
  readonly offset: number;
  readonly #history: History;
  readonly #window: number;
  #source: Uint8Array;
  #sourceView: DataView;

  constructor(block: Uint8Array, offset: number, history: History, window: number) {
    this.block = this.#source = block;
    this.view = this.#sourceView = viewOf(block);
    this.offset = offset;
    this.#history = history;
    this.#window = window;
  }

  /** The longest repeat that reaches `position`, lies between `from` and `to`, and has its source in one stretch. */
  around(position: number, distance: number, from: number, to: number = this.block.length): Copy {
    const stretch = this.#history.from(this.offset + position - distance);
    const shift = this.offset - distance - (stretch?.start ?? 0);
    if (!stretch || position + shift < 0 || distance > this.#window)
      return { start: position, length: 0, distance };
    if (stretch.data !== this.#source) {
      this.#source = stretch.data;
      this.#sourceView = viewOf(stretch.data);
    }
    const { block, view } = this;
    const source = this.#source;
    const sourceView = this.#sourceView;
    const first = Math.max(from, -shift);
    const last = Math.min(to, source.length - shift);
    let start = position;
    let end = position;
    while (start > first && block[start - 1] === source[start - 1 + shift]) start--;
    while (end + 4 <= last && view.getInt32(end, true) === sourceView.getInt32(end + shift, true)) end += 4;
    while (end < last && block[end] === source[end + shift]) end++;
    return { start, length: end - start, distance };
  }
}
