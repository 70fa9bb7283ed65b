// A single parity check: each word is k data bits, and one more that makes the number of ones even.
import {
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  type Link,
  UncorrectableError,
} from "@bitloom/core";

const xorOf = (values: Uint8Array): number => values.reduce((sum, value) => sum ^ value, 0);

/** The stage works on eight words at a time: it follows each k bytes with their XOR. On bits, that is one word. */
export function addParity(input: Uint8Array, k: number): Uint8Array {
  const output = new Uint8Array(input.length + Math.ceil(input.length / k));
  for (let start = 0, offset = 0; start < input.length; start += k, offset += k + 1) {
    const data = input.subarray(start, start + k);
    output.set([...data, xorOf(data)], offset);
  }
  return output;
}

/** From hard decisions, an error can be seen but not found. */
export function checkParity(input: Uint8Array, k: number, context: CodecContext): Uint8Array {
  if (input.length % (k + 1) === 1)
    throw new CorruptDataError("acme/parity never writes a check without data.");
  checkOutputSize(input.length - Math.ceil(input.length / (k + 1)), context.maxOutput);
  let failed = 0;
  for (let offset = 0; offset < input.length; offset += k + 1)
    if (xorOf(input.subarray(offset, offset + k + 1))) failed++;
  context.onRepair?.({ corrected: 0, failed });
  if (failed > 0 && !context.bestEffort) throw new UncorrectableError(`${failed} parity checks failed.`);
  return input.filter((_, index) => index % (k + 1) < k && index < input.length - 1);
}

/** From soft values it can be found, by Wagner's rule: if the check fails, flip the least sure bit. */
export function parityLink(k: number): Link {
  return {
    frameBits: k,
    encode: (bits) => addParity(bits, k),
    decode(soft, dataBits) {
      const output = new Float32Array(dataBits);
      for (let start = 0, offset = 0; start < dataBits; start += k, offset += k + 1) {
        const word = soft.slice(offset, offset + k + 1);
        const sizes = word.map(Math.abs);
        const signs = word.map((value) => (value < 0 ? -1 : 1));
        signs[sizes.indexOf(Math.min(...sizes))] *= signs.reduce((product, sign) => product * sign);
        output.set(signs.subarray(0, -1), start);
      }
      return output;
    },
  };
}
