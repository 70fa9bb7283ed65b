import type { TraceEvent } from "@bitloom/core";

export type EventOf<Kind extends TraceEvent["kind"]> = Extract<TraceEvent, { kind: Kind }>;

/** A stage's trace, stopped at one of its steps. */
export interface Scene {
  readonly input: readonly number[];
  readonly steps: readonly TraceEvent[];
  /** The index in `steps` of the step being shown. */
  readonly at: number;
  letter(symbol: number): string;
}

/** The steps of one kind up to and including the present one. */
export function soFar<Kind extends TraceEvent["kind"]>({ steps, at }: Scene, kind: Kind): EventOf<Kind>[] {
  return ofKind(steps.slice(0, at + 1), kind);
}

export function ofKind<Kind extends TraceEvent["kind"]>(
  steps: readonly TraceEvent[],
  kind: Kind,
): EventOf<Kind>[] {
  return steps.filter((step): step is EventOf<Kind> => step.kind === kind);
}

/** Symbols as letters, cut short if there are many. */
export function spell({ letter }: Scene, symbols: readonly number[], most: number = 24): string {
  return symbols.slice(0, most).map(letter).join("") + (symbols.length > most ? "…" : "");
}

/** Names symbols by an alphabet's letters, or else as bytes: printable ones as they are, and others in hexadecimal. */
export function namer(alphabet: readonly string[] | undefined): (symbol: number) => string {
  return (symbol) => {
    const text =
      alphabet?.[symbol] ??
      (symbol === 10 || (symbol >= 32 && symbol < 127)
        ? String.fromCharCode(symbol)
        : symbol.toString(16).padStart(2, "0"));
    return text.replace(" ", "␣").replace("\n", "↵");
  };
}
