export const PROVERB = new TextEncoder().encode("IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN");

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Encodes with a stage's defaults and these options, and returns the bytes and the trace. */
export function traced(codec, input, options = {}, context = {}) {
  const events = [];
  const resolved = codec.options?.parse(options) ?? {};
  const encoded = codec.encode(input, resolved, { ...context, trace: (event) => events.push(event) });
  const ofKind = (kind) => events.filter((event) => event.kind === kind);
  const decoded = codec.decode(encoded, resolved, context);
  return { encoded, decoded, events, ofKind, bits: sum(events.map((event) => event.bits ?? 0)) };
}

/** By brute force, the least total length of any prefix code for these counts with no word over `maxLength`. */
export function leastCost(counts, maxLength, radix = 2) {
  const search = ([count, ...rest], room, shortest) => {
    if (count === undefined) return 0;
    let best = Number.POSITIVE_INFINITY;
    for (let length = shortest; length <= maxLength; length++) {
      const left = room - radix ** (maxLength - length);
      if (left >= 0) best = Math.min(best, count * length + search(rest, left, length));
    }
    return best;
  };
  return search(
    counts.toSorted((left, right) => right - left),
    radix ** maxLength,
    1,
  );
}
