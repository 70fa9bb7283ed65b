import {
  assertBytes,
  BadOptionsError,
  type CodecContext,
  CorruptDataError,
  checkOptions,
  formatCount,
  type TraceSink,
} from "@bitloom/core";
import { alphabetSizeOf, checkLetters } from "../checks.js";
import { runBookStack } from "./book-stack.js";
import { addEscapes, ESCAPE, removeEscapes } from "./escapes.js";

export const STACK_STARTS = ["ascending", "descending", "escape"] as const;
/** How many letters of the stack a trace shows. */
const SHOWN = 16;

/** How the stack starts. `inverseMoveToFront` needs the same. */
export interface MoveToFrontOptions {
  /**
   * The stack at the start. `ascending`, the default, has letter 0 on top. `descending` has the last letter
   * on top, as if the alphabet had just been read. With `escape` it is empty, and a new letter is written
   * as the byte 255 and the letter.
   */
  readonly start?: (typeof STACK_STARTS)[number];
}

/** All 256 bytes: the alphabet in the order asked for, then the others. */
function initialStack(start: string, alphabetSize: number): Uint8Array {
  if (!STACK_STARTS.some((known) => known === start)) {
    throw new BadOptionsError(`the start must be one of ${STACK_STARTS.join(", ")}, not ${String(start)}.`);
  }
  const stack = new Uint8Array(256);
  for (let letter = 0; letter < 256; letter++) stack[letter] = letter;
  if (start === "descending") stack.subarray(0, alphabetSize).reverse();
  return stack;
}

/**
 * Replaces each byte by its depth in a stack of recently seen bytes (Ryabko's "book stack"): the number
 * of distinct bytes since it last occurred. Runs become zeros, which suits the Burrows-Wheeler transform.
 *
 * @example moveToFront(Uint8Array.of(7, 7, 3, 7)) // [7, 0, 4, 1]
 */
export function moveToFront(
  input: Uint8Array,
  options: MoveToFrontOptions = {},
  context: CodecContext = {},
): Uint8Array {
  const { start = "ascending" } = checkOptions(options, ["start"]);
  const alphabetSize = alphabetSizeOf(context);
  checkLetters(input, alphabetSize);
  const stack = initialStack(start, alphabetSize);
  const depths = new Uint8Array(input);
  runBookStack("rank", depths, stack);
  const escapes = start === "escape";
  if (context.trace)
    traceStack(input, depths, [...stack.subarray(0, escapes ? 0 : alphabetSize)], context.trace);
  return escapes ? addEscapes(depths, input) : depths;
}

/** Reverses `moveToFront`. */
export function inverseMoveToFront(
  input: Uint8Array,
  options: MoveToFrontOptions = {},
  context: CodecContext = {},
): Uint8Array {
  assertBytes(input);
  const { start = "ascending" } = checkOptions(options, ["start"]);
  const alphabetSize = alphabetSizeOf(context);
  const stack = initialStack(start, alphabetSize);
  const output = start === "escape" ? removeEscapes(input, alphabetSize) : new Uint8Array(input);
  const tooDeep = alphabetSize < 256 ? output.findIndex((depth) => depth >= alphabetSize) : -1;
  if (tooDeep >= 0) {
    throw new CorruptDataError(
      `byte ${formatCount(tooDeep)} asks for depth ${output[tooDeep]} in a stack of ${alphabetSize} letters.`,
    );
  }
  runBookStack("unrank", output, stack);
  return output;
}

function traceStack(input: Uint8Array, depths: Uint8Array, stack: number[], trace: TraceSink): void {
  for (const [position, symbol] of input.entries()) {
    const rank = depths[position];
    const outcome = rank < stack.length ? { rank } : { rank: ESCAPE, word: "esc" };
    trace({ kind: "rank", position, symbol, ...outcome, stack: stack.slice(0, SHOWN) });
    stack.splice(rank, 1);
    stack.unshift(symbol);
  }
}
