import { messageOf } from "./errors.js";

/** What a platform shows of itself. */
interface Platform {
  readonly process?: { readonly versions?: { readonly node?: string } };
  readonly location?: unknown;
}

/** Why a module did not start and what to do about it, as the rest of a sentence that ends in "WebAssembly". */
export function whyNotStarted(cause: unknown, binary?: Uint8Array<ArrayBuffer>): string {
  const { process, location } = globalThis as Platform;
  const inNode = process?.versions?.node !== undefined;
  if (typeof WebAssembly === "undefined") {
    const advice = inNode
      ? "Start Node without --jitless or --no-expose-wasm."
      : "Browsers turn it off in their lockdown and strict security modes.";
    return `, which is turned off here. ${advice}`;
  }
  const reason = messageOf(cause).replace(/\.$/, "");
  if (/out of memory|allocate/i.test(reason)) {
    const advice = inNode
      ? "Node reserves 10 GB of address space for each module, which a limit such as ulimit -v forbids. " +
        "Raise the limit, or start Node with --disable-wasm-trap-handler."
      : "Memory or address space has run out. Use fewer workers.";
    return `, which could not reserve its memory: ${reason}. ${advice}`;
  }
  if (binary && !WebAssembly.validate(binary))
    return ` with SIMD, which this engine or processor lacks: ${reason}. On x86 it takes SSE4.1.`;
  const advice =
    location !== undefined && !inNode
      ? "In a page, allow 'wasm-unsafe-eval' in the content security policy."
      : "This runtime must allow compiling it from bytes. For Cloudflare, bundle with the condition workerd.";
  return `, which did not start: ${reason}. ${advice}`;
}
