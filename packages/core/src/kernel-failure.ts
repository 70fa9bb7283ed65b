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
    const advice = inNode ? "Start Node without --jitless." : "Browsers do that in lockdown mode.";
    return `, which is turned off here. ${advice}`;
  }
  const reason = messageOf(cause).replace(/\.$/, "");
  if (/out of memory|allocate/i.test(reason)) {
    const advice = inNode
      ? "Each module takes 10 GB of address space. Raise ulimit -v, or start Node with --disable-wasm-trap-handler."
      : "Use fewer workers.";
    return `, which could not reserve its memory: ${reason}. ${advice}`;
  }
  if (binary && !WebAssembly.validate(binary))
    return ` with SIMD, which this engine or processor lacks: ${reason}. x86 needs SSE4.1.`;
  const advice =
    location !== undefined && !inNode
      ? "In a page, allow 'wasm-unsafe-eval' in the content security policy."
      : "The runtime must allow it. For Cloudflare, use the condition workerd.";
  return `, which did not start: ${reason}. ${advice}`;
}
