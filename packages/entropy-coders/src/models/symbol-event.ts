import type { SymbolEvent } from "@bitloom/core";

/** The step of a symbol that had the probability `size / total`. */
export function symbolEvent(position: number, symbol: number, size: number, total: number): SymbolEvent {
  return { kind: "symbol", position, symbol, probability: [size, total], bits: Math.log2(total / size) };
}
