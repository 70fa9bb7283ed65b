import { BadOptionsError, LimitExceededError, messageOf, UnknownCodecError } from "@bitloom/core";
import { type Explanation, explain, type Message, type Registry, readMessage } from "@bitloom/registry";
import { Option } from "commander";
import { asUsage, UsageError } from "../../failure.js";
import { counted } from "../../report.js";

/** The options that give a command its text. */
export interface TextOptions {
  readonly text: string;
  readonly alphabet?: string;
  readonly letters?: boolean;
}

export function alphabetOption(): Option {
  return new Option(
    "--alphabet <letters>",
    "the letters that the text may have, in order (default: the 256 bytes)",
  );
}

export function lettersOption(): Option {
  return new Option("--letters", "take the text's own letters, sorted, as the alphabet").conflicts(
    "alphabet",
  );
}

export function readText({ text, alphabet, letters }: TextOptions): Message {
  const own = (): string => [...new Set(text.normalize())].sort().join("");
  return asUsage(() => readMessage(text, letters && text !== "" ? own() : alphabet));
}

/** The pipeline and the text both come from the command line, so what is wrong with either is bad usage. */
export function explainAsAsked(registry: Registry, pipeline: string, message: Message): Explanation {
  try {
    return explain(registry, pipeline, message.symbols, message);
  } catch (cause) {
    const asked = [BadOptionsError, UnknownCodecError, LimitExceededError].some(
      (kind) => cause instanceof kind,
    );
    throw asked ? new UsageError(messageOf(cause), { cause }) : cause;
  }
}

/** Says what the symbols are, and for a text beyond ASCII how to make them its letters. */
export function describeText({ symbols, alphabet }: Message): string {
  const distinct = `${new Set(symbols).size} distinct`;
  if (alphabet)
    return `The text has ${counted(symbols.length, "letter")}, ${distinct}, from an alphabet of ${alphabet.length}.`;
  if (symbols.every((byte) => byte < 128))
    return `The text has ${counted(symbols.length, "byte")}, ${distinct}.`;
  return `The text has ${counted(symbols.length, "byte")} of UTF-8, ${distinct}. To code whole letters, add --letters or --alphabet.`;
}
