import fc from "fast-check";

export const PROVERB: Uint8Array = Buffer.from("IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN");

/** Words over two or three letters, where matches overlap and tie. */
export const smallWords: fc.Arbitrary<Uint8Array> = fc
  .integer({ min: 1, max: 2 })
  .chain((max) => fc.uint8Array({ max, maxLength: 120, size: "max" }));

/** The length of the match at each distance from 1 on, by direct comparison. */
export function matchLengths(text: Uint8Array, position: number, window: number): number[] {
  return Array.from({ length: Math.min(position, window) }, (_, back) => {
    let length = 0;
    while (position + length < text.length && text[position + length] === text[position + length - back - 1])
      length++;
    return length;
  });
}

/** Header bytes followed by bits, which may have spaces between their fields. */
export function craft(header: number[], bits: string): Uint8Array {
  const bytes = bits.replaceAll(" ", "").match(/.{1,8}/g) ?? [];
  return Uint8Array.from([...header, ...bytes.map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2))]);
}

/** The phrases as text, with spaces between. */
export function spelled(phrases: readonly { readonly symbols: readonly number[] }[]): string {
  return phrases.map(({ symbols }) => String.fromCharCode(...symbols)).join(" ");
}
