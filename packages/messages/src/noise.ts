// Pearson's statistic for 256 equally likely values is 255, give or take 23. A pattern that has each byte equally
// often falls below these bounds, and noise that repeats rises above them.
const LEAST = 165;
const MOST = 365;

/** Whether bytes look encrypted or already compressed, by their counts alone. */
export function isNoise(bytes: Uint8Array): boolean {
  const counts = new Uint32Array(256);
  for (let index = 0; index < bytes.length; index++) counts[bytes[index]]++;
  const statistic =
    (256 * counts.reduce((sum, count) => sum + count * count, 0)) / bytes.length - bytes.length;
  return statistic > LEAST && statistic < MOST;
}
