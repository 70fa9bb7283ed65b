import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { MessageMethod } from "@bitloom/messages";
import { median } from "../timing.js";

const RUNS = 3;

/** Runs a module that has `createMessageCodec` and `dictionary` in a new process, and returns what it prints as JSON. */
export function inNewProcess<Result>(dictionary: Uint8Array, body: string): Result {
  const script = `
    import { readFileSync } from "node:fs";
    import { createMessageCodec } from "@bitloom/messages";
    const dictionary = readFileSync(0);
    ${body}`;
  const flags = ["--expose-gc", "--input-type=module", "-e", script];
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, flags, { cwd, input: dictionary, encoding: "utf8" }));
}

/** The milliseconds from being given a dictionary to the first coded message, with nothing compiled before. */
export function readyTime(dictionary: Uint8Array, method: MessageMethod): number {
  const body = `
    const started = performance.now();
    createMessageCodec({ dictionary, method: "${method}" }).encode("first");
    console.log(performance.now() - started);`;
  return median(Array.from({ length: RUNS }, () => inNewProcess<number>(dictionary, body)));
}
