import { BadOptionsError, checkOptions } from "@bitloom/core";

/** As in "bitloom", one object can serve both directions. */
const NAMES = ["pipeline", "blockSize", "maxOutput", "memory", "signal"];

/** Refuses every option that this entry would ignore, so that a file never only seems protected. */
export function checkFastOptions(options: object, more: readonly string[] = []): void {
  for (const [name, value] of Object.entries(checkOptions(options))) {
    const isKnown = name === "pipeline" ? value === "fast" : NAMES.includes(name) || more.includes(name);
    if (isKnown || value === undefined) continue;
    throw new BadOptionsError(
      `this function of "bitloom/fast" does not take that ${name} option. Use "bitloom".`,
    );
  }
}
