import { ByteQueue } from "@bitloom/core";
import { detachBlock } from "../frame/block-record.js";
import type { Cursor, LostRange, PlacedBlock } from "../frame/place.js";
import { SalvageReader } from "../frame/salvage-reader.js";
import { untilWaiting, type Waiting } from "../waiting.js";
import { UNIT_NUMBERS, type Unit } from "./unit.js";

/** Reads the frame inside the units of one envelope. Where they fail, the frame's own checks tell what is lost. */
export class EnvelopeReader {
  readonly #queue = new ByteQueue();
  readonly #frame: Waiting<void, PlacedBlock | LostRange>;
  #previous: Unit | undefined;
  #whole = true;

  constructor(cursor: Cursor) {
    this.#frame = new SalvageReader(this.#queue, cursor).read();
  }

  /** Whether a unit comes later in this envelope. */
  continuesWith({ envelope, number }: Unit): boolean {
    const previous = this.#previous;
    const ahead = (number - (previous?.number ?? 0) + UNIT_NUMBERS) % UNIT_NUMBERS;
    return envelope === previous?.envelope && ahead > 0 && ahead < UNIT_NUMBERS / 2;
  }

  *add(unit: Unit): Generator<PlacedBlock | LostRange> {
    this.#whole &&= unit.intact && unit.number === ((this.#previous?.number ?? -1) + 1) % UNIT_NUMBERS;
    this.#previous = unit;
    this.#queue.push(unit.data);
    this.#queue.ended = unit.last;
    yield* this.#read();
  }

  /** Ends an envelope whose last unit never came. */
  *abandon(): Generator<PlacedBlock | LostRange> {
    this.#whole = false;
    this.#queue.ended = true;
    yield* this.#read();
  }

  *#read(): Generator<PlacedBlock | LostRange> {
    for (const found of untilWaiting(this.#frame)) {
      if ("block" in found) yield { ...found, block: detachBlock(found.block) };
      else yield this.#whole ? found : { ...found, reason: "the damage is beyond repair" };
    }
  }
}
