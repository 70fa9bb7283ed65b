import { createRandom } from "@bitloom/core";

const PLACES = ["Novosibirsk", "Tomsk", "Омск", "Irkutsk", "Barnaul", "Kemerovo", "Abakan", "Chita"];

/** The information in each of `records`, in bits: a place, a sensor, a reading and a flag, all uniform. */
export const RECORD_ENTROPY = Math.log2(PLACES.length * 900 * 400 * 2);

/** Independent lines of JSON. */
export function records(count, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () =>
    JSON.stringify({
      kind: "reading",
      station: { place: PLACES[random.below(PLACES.length)], sensor: 100 + random.below(900) },
      pressure: 600 + random.below(400),
      unit: "millimetres of mercury",
      calibrated: random.below(2) === 1,
    }),
  );
}

export const bytesOf = (text) => new TextEncoder().encode(text);
export const textOf = (bytes) => new TextDecoder().decode(bytes);
export const totalSize = (codes) => codes.reduce((sum, code) => sum + code.length, 0);
