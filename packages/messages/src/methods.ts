import { type Kernel, kernelFactory } from "@bitloom/core";
import fastWasm from "./generated/message-fast.js";
import smallWasm from "./generated/message-small.js";

/** `small` is a context mixer, and `fast` is LZ77 with trained prefix codes. */
export type MessageMethod = "small" | "fast";
/** In the order of their numbers in a check. */
export const METHODS: readonly MessageMethod[] = ["small", "fast"];
export const KERNELS: Readonly<Record<MessageMethod, () => Kernel<MethodExports>>> = {
  small: /* @__PURE__ */ kernelFactory("message", smallWasm),
  fast: /* @__PURE__ */ kernelFactory("message", fastWasm),
};

/** The most bytes that a kernel codes in one call. */
export const PART_SIZE: number = 32_768;
/** In a mode: the part is a whole message, and its code says where it ends. */
export const WHOLE: number = 1;
/** In a mode: the state keeps what it learns. */
export const KEEP: number = 2;
/** In a mode of `fast`: the symbols are counted. */
export const TALLY: number = 4;
export const TRUNCATED: number = -2;

/** What both kernels export. kernels/shared/parts.ts describes it. */
export interface MethodExports {
  inputAddress(): number;
  outputAddress(): number;
  textAddress(): number;
  reset(state: number, size: number): void;
  encode(state: number, length: number, mode: number): number;
  decode(state: number, codeLength: number, size: number, mode: number): number;
  learn(state: number, length: number, mode: number): void;
  undo(): number;
  flush(): void;
  /** Only in `small`. */
  countMixedBytes(): number;
  /** Only in `fast`. */
  countsAddress(): number;
}
