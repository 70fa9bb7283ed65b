// LTE's constituent code: feedback 1 + D^2 + D^3, and parity 1 + D + D^3. A state has the newest bit lowest.

export const STATES: number = 8;
export const TAIL_STEPS: number = 3;

/** The input that shifts a 0 into the register. */
export function feedbackOf(state: number): number {
  return ((state >> 1) ^ (state >> 2)) & 1;
}

export function nextState(state: number, input: number): number {
  return ((state << 1) & 7) | (input ^ feedbackOf(state));
}

export function parityOf(state: number, input: number): number {
  return (input ^ feedbackOf(state) ^ state ^ (state >> 2)) & 1;
}
