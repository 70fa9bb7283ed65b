import { type Kernel, keptUntilRelease, UnsupportedError } from "@bitloom/core";

/** A kernel's plain twin: the same functions, in TypeScript, over the memory that `memory()` returns. */
export type Twin<Exports> = (memory: () => Uint8Array<ArrayBuffer>) => Exports;

const ALIGNMENT = 64;

/** Gives a twin a memory that behaves as a kernel's does. */
export function plainKernel<Exports>(twin: Twin<Exports>): Kernel<Exports> {
  let bytes = new Uint8Array(0);
  return {
    exports: twin(() => bytes),
    get bytes() {
      return bytes;
    },
    layout(...sizes) {
      let end = 0;
      const addresses = sizes.map((size) => {
        const address = end;
        end += (Math.ceil(size / ALIGNMENT) + 1) * ALIGNMENT;
        return address;
      });
      if (end > bytes.length) {
        const grown = new Uint8Array(end);
        grown.set(bytes);
        bytes = grown;
      }
      return addresses;
    },
  };
}

/** Loads a kernel on first use, or its twin where WebAssembly is forbidden. */
export function kernelOrTwin<Exports>(
  load: () => Kernel<Exports>,
  twin: Twin<Exports>,
): () => Kernel<Exports> {
  return keptUntilRelease(() => {
    try {
      return load();
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw error;
      return plainKernel(twin);
    }
  });
}
