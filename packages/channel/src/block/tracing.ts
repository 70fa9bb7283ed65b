import type { TraceSink } from "@bitloom/core";
import { resultOf } from "./block-code.js";
import type { BlockCoder } from "./coder.js";

/** @param sent the word without the bits that a short message leaves unused */
export function traceCodeword(
  coder: BlockCoder,
  message: Uint8Array,
  word: Uint8Array,
  sent: Uint8Array,
  trace: TraceSink,
): void {
  const checks = coder.explain?.(word);
  const step = checks ?? { kind: "row", cells: { message: message.join("") }, word: sent.join("") };
  trace({ ...step, bits: sent.length });
  if (message.length === coder.k) return;
  const missing = coder.k - message.length;
  const zeros = `${missing === 1 ? "A zero completes" : `${missing} zeros complete`} the last message`;
  // The checks are shown over the whole word, since their positions count the zeros.
  const unsent = checks
    ? `. Without ${missing === 1 ? "it" : "them"}, the last codeword is sent as ${sent.join("")}`
    : `, and ${missing === 1 ? "is" : "are"} neither sent nor shown`;
  trace({ kind: "note", text: `${zeros}${sent.length < word.length ? unsent : ""}.` });
}

/** Someone who asks about a text as long as a codeword may well mean one that was received. These steps cost no bits. */
export function traceAsReceived(coder: BlockCoder, received: Uint8Array, trace: TraceSink): void {
  const checks = coder.explain?.(received);
  if (checks) trace(checks);
  const word = received.slice();
  const result = resultOf(coder, received, word, coder.correct(word, coder.k));
  const reading = `Read as a received word, ${received.join("")}${checks ? ` has syndrome ${checks.syndrome} (the last block):` : ":"}`;
  let outcome = "it has more errors than the code can correct";
  if (result.ok) {
    const places = `position${result.corrected > 1 ? "s" : ""} ${result.positions.map((index) => index + 1).join(", ")}`;
    const repair = result.corrected > 0 ? `flipping ${places} gives ${word.join("")}` : "it is a codeword";
    outcome = `${repair}, which decodes to ${result.message.join("")}`;
  }
  trace({ kind: "note", text: `${reading} ${outcome}.` });
}
