import { assertBytes, equalBytes, isDamage, keptUntilRelease, LimitExceededError } from "@bitloom/core";
import { checkDictionary, damagedDictionary, MAX_TEXT_SIZE, readDictionary } from "./dictionary-format.js";
import { decodeMessage } from "./forms.js";
import { KEEP, type MessageMethod, PART_SIZE, WHOLE } from "./methods.js";
import { PRIMER } from "./primer.js";
import { State } from "./state.js";
import { defaultWordLengths } from "./word-lengths.js";

/** The memory of a message that stands alone, and of a session unless it is given another amount: 2 MiB. */
export const STANDARD_MEMORY: number = 2_097_152;

/** A state that has read the primer and nothing else. */
export function primedState(method: MessageMethod, memory: number, wordLengths: Uint8Array): State {
  const state = new State(method, memory, false);
  state.reset(wordLengths);
  const encoder = new TextEncoder();
  for (const line of PRIMER.split("\n")) state.learn(encoder.encode(line), WHOLE);
  return state;
}

/** A dictionary, or the lack of one, with the trained states that have been asked for. */
export class Dictionary {
  readonly bytes: Uint8Array | undefined;
  /** 0 if there is none. */
  readonly checksum: number = 0;
  readonly #wordLengths: Uint8Array;
  readonly #samples: Uint8Array[] = [];
  readonly #trained: Map<string, State> = new Map();

  constructor(bytes?: Uint8Array) {
    this.#wordLengths = defaultWordLengths();
    if (!bytes) return;
    this.bytes = new Uint8Array(bytes);
    this.checksum = checkDictionary(this.bytes);
    try {
      const { wordLengths, codes } = readDictionary(this.bytes);
      this.#wordLengths = wordLengths;
      const state = primedState("small", STANDARD_MEMORY, wordLengths);
      let room = MAX_TEXT_SIZE;
      for (const code of codes) {
        const sample = decodeMessage(state, code, code.length, KEEP, room);
        if (sample.length === 0 || sample.length > PART_SIZE) throw damagedDictionary();
        room -= sample.length;
        this.#samples.push(sample);
      }
      this.#trained.set(`small${STANDARD_MEMORY}`, state);
    } catch (error) {
      throw isDamage(error) || (error instanceof LimitExceededError && !error.cause)
        ? damagedDictionary(error)
        : error;
    }
  }

  #train(method: MessageMethod, memory: number): State {
    let state = this.#trained.get(method + memory);
    if (!state) {
      state = primedState(method, memory, this.#wordLengths);
      for (const sample of this.#samples) state.learn(sample, WHOLE);
      this.#trained.set(method + memory, state);
    }
    return state;
  }

  /** The state for messages that stand alone. Each leaves it as it was, so all users of the dictionary share it. */
  sharedState(method: MessageMethod): State {
    const state = this.#train(method, STANDARD_MEMORY);
    state.save();
    return state;
  }

  /** A new state, for one end of a session. */
  startSession(method: MessageMethod, memory: number): State {
    const saved = this.#train(method, memory).save();
    const state = new State(method, memory, true);
    state.load(saved);
    return state;
  }
}

interface Loaded {
  none?: Dictionary;
  /** For a caller that passes the same dictionary in a new array each time, as a worker thread does. */
  latest?: Dictionary;
  readonly byArray: WeakMap<Uint8Array, Dictionary>;
}

const loaded: () => Loaded = /* @__PURE__ */ keptUntilRelease(() => ({ byArray: new WeakMap() }));

/** Loads a dictionary, or finds it loaded. The bytes are compared, since the caller may have changed the array. */
export function openDictionary(bytes: Uint8Array | undefined): Dictionary {
  const cache = loaded();
  if (bytes === undefined) {
    cache.none ??= new Dictionary();
    return cache.none;
  }
  assertBytes(bytes, "the dictionary");
  const isSame = (known: Dictionary | undefined): boolean => !!known?.bytes && equalBytes(known.bytes, bytes);
  cache.latest = [cache.byArray.get(bytes), cache.latest].find(isSame) ?? new Dictionary(bytes);
  cache.byArray.set(bytes, cache.latest);
  return cache.latest;
}
