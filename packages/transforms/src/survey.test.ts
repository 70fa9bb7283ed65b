import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { unwindTable } from "../../../scripts/structured-samples.mjs";
import { ARM64, X86, X86_64 } from "./addresses/regions.js";
import { likeness, SIGNS, SLICE, showSlice, UNWIND_ENTRIES, visitPlaces } from "./survey.js";

function placesIn(data, wanted) {
  const places = [];
  visitPlaces(data, 3, data.length - 4, wanted, (position, kind) => places.push([position, kind]));
  return places;
}

// The bytes are those that an assembler makes. The number is the place of the opcode, or of a word's last byte.
test.each([
  ["mov rdi, rax", "4889c7", 1, X86_64],
  ["mov eax, [ebp+8]", "8b4508", 0, X86],
  ["add esp, 16", "83c410", 0, X86],
  ["call -0x1234", "e8ccedffff", 0, X86],
  ["bl +0x234", "8d000094", 3, ARM64],
  ["bl -4", "ffffff97", 3, ARM64],
  ["mov x0, x19", "e00313aa", 3, ARM64],
  ["ldr x0, [x1]", "200040f9", 3, ARM64],
])("%s is one sign, wherever a slice ends", (_, code, place, kind) => {
  for (let start = SLICE - 8; start < SLICE + 24; start++) {
    const data = Buffer.alloc(SLICE + 40, 0x20);
    data.write(code, start, "hex");
    expect(placesIn(data, SIGNS)).toEqual([[start + place, kind]]);
  }
});

test("what was surveyed before has no say", () => {
  const table = Buffer.concat([Buffer.alloc(3, 0x20), unwindTable(20)]);
  const [, [second], [third]] = placesIn(table, UNWIND_ENTRIES);
  // The second entry's sibling is cut off, though the kernel has just seen it.
  const found = placesIn(table.subarray(0, third), UNWIND_ENTRIES).map(([position]) => position);
  expect(found).toHaveLength(1);
  expect(found).not.toContain(second);
});

test("likeness agrees with counting", () => {
  const data = createRandom(1)
    .bytes(1000)
    .map((byte) => byte & 1);
  for (const distance of [4, 12, 64]) {
    const alike = data.subarray(500, 756).filter((byte, index) => byte === data[500 + index - distance]);
    expect(likeness(showSlice(data, 500, 756) + 500, 256, distance)).toBe(alike.length / 256);
  }
});
