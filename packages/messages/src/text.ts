import { assertBytes, BadInputError, isBytes } from "@bitloom/core";

/** A message or a sample. A string stands for its UTF-8. */
export type Message = Uint8Array | string;

/** A string of up to a third of this is encoded here, as a new array would cost more than `fast` does. */
const SCRATCH_SIZE = 12_288;
let scratch: Uint8Array | undefined;
let encoder: TextEncoder | undefined;

/** A message's bytes, which are good until the next call. */
export function borrowBytes(message: Message, name: string): Uint8Array {
  if (typeof message !== "string") {
    if (isBytes(message)) {
      assertBytes(message, name);
      return message;
    }
    const type = Object.prototype.toString.call(message).slice("[object ".length, -1);
    throw new BadInputError(`${name} must be a Uint8Array or a string, not ${type}.`);
  }
  scratch ??= new Uint8Array(SCRATCH_SIZE);
  encoder ??= new TextEncoder();
  const bytes =
    3 * message.length > SCRATCH_SIZE
      ? encoder.encode(message)
      : scratch.subarray(0, encoder.encodeInto(message, scratch).written);
  const lone = bytes.length === message.length ? -1 : message.search(/\p{Surrogate}/u);
  if (lone < 0) return bytes;
  throw new BadInputError(
    `${name} has half of a surrogate pair at index ${lone}, which UTF-8 cannot hold. ` +
      "Mend it with toWellFormed(), or pass bytes.",
  );
}
