import type { Arena } from "./arena.js";

// A trie of contexts, read backwards from the latest symbol. The children of a context form a digital search
// tree: siblings branch on the bits of their symbols, so a search takes at most one step for each bit.
const SYMBOL = 0;
const SIBLINGS = 1;
const CHILDREN = 3;
/** The word of a context that belongs to the model. It starts at 0. */
export const CONTENT: number = 4;
export const CONTEXT_WORDS: number = 5;

/** The context that is `parent` with an older symbol before it. If it is new, it takes reserved words. */
export function longerContext(arena: Arena, parent: number, symbol: number): number {
  const { words } = arena;
  let link = parent + CHILDREN;
  for (let path = symbol; words[link] !== 0; path >>= 1) {
    const context = words[link];
    if (words[context + SYMBOL] === symbol) return context;
    link = context + SIBLINGS + (path & 1);
  }
  const created = arena.take(CONTEXT_WORDS);
  words[created + SYMBOL] = symbol;
  words[link] = created;
  return created;
}
