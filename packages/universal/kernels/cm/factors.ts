// The odd multipliers of the hashes. They are part of the formats of cm and of the message method `small`.

/** `hash` multiplies its left part, turns it, adds the right part and multiplies again. */
export const LEFT_FACTOR: u32 = 0x9e3779b1;
export const LEFT_TURN: u32 = 15;
export const SUM_FACTOR: u32 = 0x2c1b3c6d;
/** A context's upper bits are folded down by this many, and the product chooses its place in a table. */
export const KEY_FOLD: u32 = 15;
export const KEY_FACTOR: u32 = 0x85ebca6b;
/** Spreads the subtrees of one context. */
export const NODE_FACTOR: u32 = 0x632be5ab;
/** The top of this product tells apart the contexts that share a place. */
export const CHECK_FACTOR: u32 = 0x27d4eb2f;
