import { formatCount } from "@bitloom/core";
import type { Health, Repair } from "bitloom";
import type { FormatTask } from "./formats/format.js";

/** "1,024 damaged bytes, with 75% of the margin left". */
export function describeDamage({ damaged, margin }: Pick<Health, "damaged" | "margin">): string {
  const left = margin === undefined ? "" : `, with ${Math.floor(100 * margin)}% of the margin left`;
  return `${formatCount(damaged)} damaged ${damaged === 1 ? "byte" : "bytes"}${left}`;
}

/** Passes a decoder's output on, and at its end warns once of all that it repaired. */
export async function* warnOfRepairs(
  task: FormatTask,
  decode: (onRepair: (repair: Repair) => void) => AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  let damaged = 0;
  let margin: number | undefined;
  yield* decode((repair) => {
    damaged += repair.damaged;
    if (repair.margin !== undefined) margin = Math.min(margin ?? 1, repair.margin);
  });
  if (damaged > 0)
    task.warn(`repaired ${describeDamage({ damaged, margin })}. To mend the file, run bitloom repair.`);
}
