// The `fast` method: LZ77 over the dictionary's text, with prefix codes that were trained with it.
import { setCodes } from "./codes";
import { clearState } from "./state";

export { inputAddress, outputAddress } from "../shared/parts";
export { decode, textAddress } from "./expand";
export { countsAddress, encode, learn } from "./parse";

/** The lengths of the codes' words are at the input's address. */
export function reset(state: usize, size: u32): void {
  clearState(state, size);
  setCodes(state);
}

/** A state is always up to date. */
export function flush(): void {}

/** A part that is not kept changes nothing. */
export function undo(): bool {
  return true;
}
