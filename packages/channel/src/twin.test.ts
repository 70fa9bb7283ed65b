import { createRandom, UnsupportedError } from "@bitloom/core";
import { expect, test } from "vitest";
import { viterbiKernel, viterbiTwin } from "./convolutional/kernel.js";
import { galoisField } from "./galois/field.js";
import { galoisKernel, galoisTwin, loadGalois } from "./galois/kernel.js";
import { kernelOrTwin, plainKernel } from "./twin.js";

test("the product of matrices is the same in the kernel and in its twin", () => {
  const field = galoisField(0x11d);
  const [factors, sources] = [createRandom(1).bytes(7 * 9), createRandom(2).bytes(9 * 96)];
  const multiply = ({ exports, bytes }, [tables, left, right, product]) => {
    bytes.set(field.halfByteProducts, tables);
    bytes.set(factors, left);
    bytes.set(sources, right);
    exports.multiply(tables, left, 9, 1, 7, 9, right, product, 96, 96);
    return bytes.slice(product, product + 7 * 96);
  };
  const twin = plainKernel(galoisTwin);
  const [inKernel, inTwin] = [loadGalois(field, factors, [864, 672]), twin.layout(8192, 63, 864, 672)];
  expect(multiply(galoisKernel(), inKernel)).toEqual(multiply(twin, inTwin));
});

test("so are Viterbi's soft values, decisions and path", () => {
  const decode = (kernel) => {
    const random = createRandom(3);
    const [metrics, signs, soft, decisions, bits] = kernel.layout(128, 384, 1200, 3200, 100);
    const { buffer } = kernel.bytes.fill(0, metrics, metrics + 128);
    new Int16Array(buffer, signs, 192).set(Array.from({ length: 192 }, () => 1 - 2 * random.below(2)));
    new Float32Array(buffer, soft, 300).set(Array.from({ length: 300 }, () => random.gaussian()));
    expect(kernel.exports.quantize(soft, 300, 0.5, 1.3, 4)).toBeTruthy();
    kernel.exports.advance(metrics, signs, soft, decisions, 99, 2, 3, false);
    const ties = kernel.exports.traceBack(decisions, 99, 90, 2, 5, bits);
    const part = (address, size) => kernel.bytes.slice(address, address + size);
    return [ties, part(metrics, 64), part(soft, 600), part(decisions, 99 * 32), part(bits, 99)];
  };
  expect(decode(viterbiKernel())).toEqual(decode(plainKernel(viterbiTwin)));
});

test("the twin runs where WebAssembly does not start", () => {
  const forbidden = () => {
    throw new UnsupportedError("no WebAssembly");
  };
  expect(kernelOrTwin(forbidden, () => "twin")().exports).toBe("twin");
});
