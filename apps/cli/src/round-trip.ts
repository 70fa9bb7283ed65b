import { equalBytes } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";

/** Whether data survived a pipeline: exactly, or for a lossy one at its full length. */
export function cameBack({ loss }: Pipeline, input: Uint8Array, restored: Uint8Array): boolean {
  return loss === undefined ? equalBytes(restored, input) : restored.length === input.length;
}
