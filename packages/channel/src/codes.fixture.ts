import plugin from "./plugin.js";

/** Up to `count` distinct integers below `bound`, in random order. */
export function pick(random, bound, count) {
  const chosen = new Set();
  while (chosen.size < Math.min(count, bound)) chosen.add(random.below(bound));
  return [...chosen];
}

/** A built-in stage with its defaults filled in. */
export function stage(id, given = {}) {
  const codec = plugin.codecs.find((candidate) => candidate.id === id);
  const options = codec.options.parse(given);
  return {
    id,
    codec,
    options,
    encode: (input, context = {}) => codec.encode(input, options, context),
    decode: (input, context = {}) => codec.decode(input, options, context),
  };
}

/** Decodes, and returns the output with the report. */
export function repair(subject, input, context = {}) {
  let report = {};
  const output = subject.decode(input, { ...context, onRepair: (given) => (report = given) });
  return { output, corrected: report.corrected, failed: report.failed };
}

/** Every set of `count` positions below `length`. */
export function* subsets(length, count, from = 0) {
  if (count === 0) yield [];
  for (let first = from; count > 0 && first < length; first++) {
    for (const rest of subsets(length, count - 1, first + 1)) yield [first, ...rest];
  }
}

export const flip = (word, positions) => word.map((bit, index) => bit ^ Number(positions.includes(index)));
export const randomBits = (random, length) => random.bytes(length).map((byte) => byte & 1);
export const distance = (left, right) =>
  left.reduce((sum, symbol, index) => sum + Number(symbol !== right[index]), 0);

/** Every word of a length, in lexicographic order. */
export function allWords(length, radix = 2) {
  return Array.from({ length: radix ** length }, (_, value) =>
    Uint8Array.from(value.toString(radix).padStart(length, "0"), Number),
  );
}
