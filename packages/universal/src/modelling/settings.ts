import { checkInteger, type TraceSink } from "@bitloom/core";

/** What every adaptive model may be told. */
export interface ModelSettings {
  /** Symbols are the integers below this, from 1 to 65,536. 256 if absent. */
  readonly alphabetSize?: number;
  /** The most bytes that the model may hold. When they are used up, it forgets everything and starts again. */
  readonly memory?: number;
  /** Receives an event for each symbol that is encoded, and for each escape. */
  readonly trace?: TraceSink;
}

export const MAX_ALPHABET_SIZE: number = 65_536;
export const MIN_MEMORY: number = 65_536;
export const MAX_MEMORY: number = 1_073_741_824;
export const DEFAULT_MEMORY: number = 134_217_728;

export function checkMemory({ memory = DEFAULT_MEMORY }: ModelSettings): number {
  return checkInteger("memory", memory, MIN_MEMORY, MAX_MEMORY);
}
