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
  return { output, ...report };
}
