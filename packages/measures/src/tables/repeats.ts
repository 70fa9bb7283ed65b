/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c_9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x0100_0193);
  return hash ^ (hash >>> 15);
}

/**
 * The place of the first text that is not empty and repeats an earlier one, or -1. Only texts whose hashes meet
 * go into a set, which for a million labels would otherwise take more memory than they do.
 */
export function findRepeat(texts: readonly string[]): number {
  const mask = 2 ** Math.ceil(Math.log2(8 * texts.length + 1)) - 1;
  const sharers = new Uint8ClampedArray(mask + 1);
  for (const text of texts) sharers[hashOf(text) & mask]++;
  const seen = new Set<string>();
  return texts.findIndex(
    (text) => text !== "" && sharers[hashOf(text) & mask] > 1 && seen.size === seen.add(text).size,
  );
}
