import { BitWriter } from "@bitloom/bitio";

/** A writer that also keeps its latest bits as text, for the `word` of a trace's step. */
export class TellingWriter extends BitWriter {
  #text = "";

  override writeBits(value: number, count: number): void {
    super.writeBits(value, count);
    if (count > 0) this.#text += value.toString(2).padStart(count, "0");
  }

  /** The bits written since the last call. */
  take(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}
