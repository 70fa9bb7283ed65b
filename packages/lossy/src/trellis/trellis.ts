// Levels lie half a step apart, and a state may use only half of them: the whole steps if it is even, and if it
// is odd those between, with 0. The parity of the index then chooses the next state. Many paths lead through the
// samples, each at the cost of one quantizer with whole steps, and the best lies nearer to them than any one can.

export const STATES: number = 32;

/** Ungerboeck's code of 32 states for one dimension, by its parity checks, 45 and 10 in octal, without their last bits. */
const FEEDBACK = 0b10010;
const FORWARD = 0b00100;

export function nextState(state: number, parity: number): number {
  const odd = state & 1;
  return (state >> 1) ^ (odd * FEEDBACK) ^ ((parity ^ odd) * FORWARD);
}

/** The level of an index in an even (0) or an odd (1) state, in steps. */
export function levelOf(index: number, odd: number): number {
  return index - (odd * Math.sign(index)) / 2;
}

export function parityOf(index: number): number {
  return index & 1;
}
