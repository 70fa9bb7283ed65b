/** What a decoder made of a received word. Only a success has a `message`, so a failure cannot pass for one. */
export type Decoded<Symbols = Uint8Array> =
  | {
      readonly ok: true;
      readonly message: Symbols;
      readonly codeword: Symbols;
      /** How many symbols it changed. */
      readonly corrected: number;
      /** Where they are, counted from 0 and rising. */
      readonly positions: readonly number[];
    }
  | {
      readonly ok: false;
      readonly message?: undefined;
      /** The likeliest message, for an outer code to work on. */
      readonly guess: Symbols;
    };

/** What the receiver knows about a word besides its symbols. */
export interface DecodeSettings {
  /** The positions of symbols that were lost, counted from 0. Their values are ignored. */
  readonly erasures?: Iterable<number>;
}

/** The result for a word that was corrected to `codeword`. */
export function success<Symbols extends ArrayLike<number>>(
  received: ArrayLike<number>,
  codeword: Symbols,
  message: Symbols,
): Decoded<Symbols> {
  const positions: number[] = [];
  for (let index = 0; index < codeword.length; index++) {
    if (received[index] !== codeword[index]) positions.push(index);
  }
  return { ok: true, message, codeword, corrected: positions.length, positions };
}
