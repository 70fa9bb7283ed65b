// The transforms that give numbers become stages by writing each as a varint, so that small ones take a byte.

/** How many varints the bytes hold. One that is cut short counts, so that reading them all reports it. */
export function countVarints(bytes: Uint8Array): number {
  let count = Math.min(1, bytes.length);
  for (let index = 0; index < bytes.length - 1; index++) count += 1 - (bytes[index] >> 7);
  return count;
}
