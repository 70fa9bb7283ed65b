import { expect, test } from "vitest";
import { geometryOf } from "./geometry.js";

function* sizes() {
  for (let size = 30; size < 2 ** 24; size += Math.ceil(size / 20_000)) yield size;
}

test("10% costs at most 13% from 256 KiB on, and at most 1 KiB more below that", () => {
  // The frame around the data adds up to 48 bytes.
  const over = [...sizes()].filter(
    (size) => geometryOf(size, 10).length > (size >= 2 ** 18 ? 1.13 * (size - 48) : 1.13 * size + 960),
  );
  expect(over).toEqual([]);
});

test.each([1, 10, 50, 100])(
  "%d%% gives at least that much parity, in a table that the header can describe",
  (percent) => {
    const faulty = [...sizes()].filter((size) => {
      const { width, dataRows, parityRows, packets, rowsPerPacket, packetsPerRow } = geometryOf(
        size,
        percent,
      );
      const fits = dataRows * width >= size + 4 && dataRows + parityRows <= 255 && packets < 2 ** 16;
      return !fits || 100 * parityRows < percent * dataRows || Math.min(rowsPerPacket, packetsPerRow) > 1;
    });
    expect(faulty).toEqual([]);
  },
);
