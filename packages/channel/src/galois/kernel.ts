import { type Kernel, keptUntilRelease, lazyKernel } from "@bitloom/core";
import wasm from "../generated/galois.js";
import { kernelOrTwin, type Twin } from "../twin.js";
import type { GaloisField } from "./field.js";

/** See kernels/galois.ts. */
export interface GaloisExports {
  multiply(
    tables: number,
    factors: number,
    rowStep: number,
    columnStep: number,
    rows: number,
    count: number,
    sources: number,
    product: number,
    stride: number,
    width: number,
  ): void;
}

export const galoisTwin: Twin<GaloisExports> = (memory) => ({
  multiply(tables, factors, rowStep, columnStep, rows, count, sources, product, stride, width) {
    const bytes = memory();
    for (let row = 0; row < rows; row++) {
      const target = product + row * stride;
      bytes.fill(0, target, target + width);
      for (let column = 0; column < count; column++) {
        const table = tables + 32 * bytes[factors + row * rowStep + column * columnStep];
        for (let offset = 0, source = sources + column * stride; offset < width; offset++) {
          const byte = bytes[source + offset];
          bytes[target + offset] ^= bytes[table + (byte & 15)] ^ bytes[table + 16 + (byte >> 4)];
        }
      }
    }
  },
});

export const galoisKernel: () => Kernel<GaloisExports> = /* @__PURE__ */ kernelOrTwin(
  /* @__PURE__ */ lazyKernel("Reed-Solomon coding", wasm),
  galoisTwin,
);

/** The widest strip of a block that is worked on at once, so that 255 rows of it stay in the cache. */
export const STRIP_WIDTH: number = 2048;

/** The distance between rows of `width` bytes: an odd multiple of 32, so that they spread over the cache's sets. */
export function strideFor(width: number): number {
  return ((width + 31) & ~31) | 32;
}

interface Layout {
  readonly field: GaloisField;
  readonly constants: Uint8Array;
  readonly sizes: readonly number[];
  readonly addresses: readonly number[];
}

/** What the kernel holds. It is forgotten together with the kernel. */
const loaded = /* @__PURE__ */ keptUntilRelease<{ resident?: Layout }>(() => ({}));

/**
 * Lays the kernel's memory out, and returns the addresses of the field's tables, of the constants and of
 * each further region. The first two stay loaded for as long as the same ones are asked for.
 */
export function loadGalois(
  field: GaloisField,
  constants: Uint8Array,
  sizes: readonly number[],
): readonly number[] {
  const { resident } = loaded();
  if (resident?.constants === constants && resident.sizes === sizes) return resident.addresses;
  const kernel = galoisKernel();
  const addresses = kernel.layout(field.halfByteProducts.length, constants.length, ...sizes);
  if (field !== resident?.field) kernel.bytes.set(field.halfByteProducts, addresses[0]);
  if (constants !== resident?.constants) kernel.bytes.set(constants, addresses[1]);
  loaded().resident = { field, constants, sizes, addresses };
  return addresses;
}
