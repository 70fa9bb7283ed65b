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
