import { afterEach, expect, test, vi } from "vitest";
import { lazyKernel } from "./kernel.js";

const EMPTY_MODULE = btoa("\0asm\x01\0\0\0");
const { validate } = WebAssembly;

const failingWith = (error) => ({
  validate,
  Module: class {
    constructor() {
      throw error;
    }
  },
});

/** The error's message with these globals in place. */
function failure(globals, module = EMPTY_MODULE) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  try {
    lazyKernel("sorting", module)();
  } catch (error) {
    vi.unstubAllGlobals();
    expect(error.code).toBe("UNSUPPORTED");
    return error.message;
  }
}

afterEach(vi.unstubAllGlobals);

const page = { process: undefined, location: {} };
const noMemory = failingWith(new RangeError("Out of memory: Cannot allocate Wasm memory for new instance"));
const forbidden = failingWith(new Error("Wasm code generation disallowed by embedder"));

test.each([
  ["Node with no address space", { WebAssembly: noMemory }, /ulimit -v.*--disable-wasm-trap-handler/],
  ["a page with no memory", { ...page, WebAssembly: noMemory }, /fewer workers/],
  ["Node with no WebAssembly", { WebAssembly: undefined }, /--jitless/],
  ["a page with no WebAssembly", { ...page, WebAssembly: undefined }, /lockdown/],
  ["a server that forbids compiling", { WebAssembly: forbidden }, /disallowed by embedder.*runtime/],
])("%s is told its own cause, and nothing about a page's policy", (_, globals, cause) => {
  const message = failure(globals);
  expect(message).toMatch(cause);
  expect(message).not.toContain("wasm-unsafe-eval");
});

test("a page whose policy forbids WebAssembly is told what to allow", () => {
  expect(failure({ ...page, WebAssembly: forbidden })).toContain("'wasm-unsafe-eval'");
});

test("an engine that does not know the module's instructions is told of SIMD", () => {
  expect(failure({}, btoa("\0asm\x01\0\0\0\xff"))).toContain("SIMD");
});

test("text that is not base64 gives a typed error", () => {
  expect(lazyKernel("mine", "not base64!")).toThrow(expect.objectContaining({ code: "UNSUPPORTED" }));
});
