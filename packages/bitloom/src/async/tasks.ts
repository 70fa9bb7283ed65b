// What passes between the calling thread, which holds the input and no codec, and the workers, which do all the rest.

import type { BlockPool, LostRange, Repair } from "@bitloom/container";
import type { ErrorCode } from "@bitloom/core";
import type { CompressOptions, DecompressOptions } from "../compress.js";

/** The coding of one block. */
export type Job = Parameters<BlockPool["run"]>[0];

/** Those options of a call that are plain data. */
export interface CallSettings
  extends Omit<CompressOptions & DecompressOptions, "registry" | "salvage" | "onRepair"> {
  readonly format?: string;
  readonly level?: number;
}

/** A whole call. The worker that has it asks for the rest of the input, and for help with the blocks. */
export interface Call {
  readonly direction: "compress" | "decompress";
  readonly settings: CallSettings;
  readonly salvages: boolean;
  /** That of a `File`, which may tell its format. */
  readonly name?: string;
  /** The start of the input or, of text, all of it. */
  readonly head: Uint8Array | string;
  /** The bytes of input that follow `head`. */
  readonly rest: number;
  /** How many blocks may be coded at once. */
  readonly threads: number;
  /** Whether to ask for its blocks to be coded elsewhere. If absent, it does so when there are several. */
  readonly help?: "always" | "never";
}

export type Task = { readonly call: Call } | { readonly job: Job };

/** The end of a call. What its callbacks are to hear comes with it, so that a call can be started again unheard. */
export interface CallResult {
  readonly output?: Uint8Array<ArrayBuffer>;
  /** With an output, the size of the input. */
  readonly total?: number;
  readonly failure?: Failure;
  readonly losses: readonly LostRange[];
  readonly repairs: readonly Repair[];
}

/** A task's result or, from a worker that lacks one of its codecs, the task itself. */
export type Outcome = { readonly result: unknown } | { readonly returned: Task };

/** What a call asks of the thread that it came from: a piece of input, a job done, or that progress be reported. */
export type Request = { readonly read: number } | { readonly job: Job } | { readonly progress: Progress };

export type Host = (request: Request) => Promise<unknown>;

/** Does tasks on the thread that it is on. `signal` is looked at between blocks. */
export type Engine = (task: Task, host: Host, signal?: AbortSignal) => Promise<Outcome>;

/** How much of the input has been dealt with, in bytes. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** An error as data, since cloning would drop its class and code. */
export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
}

/** The bytes that a job takes over. */
export function bytesOf(job: Job): Uint8Array {
  return job.kind === "encode" ? job.data : job.block.payload;
}
