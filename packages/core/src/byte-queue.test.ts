import { expect, test } from "vitest";
import { ByteQueue } from "./byte-queue.js";
import { BadInputError } from "./errors.js";
import { createRandom } from "./random.js";

test.each([undefined, 10, 300_000])(
  "gives back its chunks in order, whatever bound (%s) it was told",
  (most) => {
    const bytes = createRandom(1).bytes(1_000_000);
    const queue = new ByteQueue(most);
    for (let start = 0; start < bytes.length; start += 200_000) {
      const chunk = bytes.slice(start, start + 200_000);
      queue.push(chunk);
      chunk.fill(0);
      const { position } = queue;
      expect(Buffer.compare(queue.take(70_000), bytes.subarray(position, position + 70_000))).toBe(0);
    }
    expect(Buffer.compare(queue.take(Number.POSITIVE_INFINITY), bytes.subarray(350_000))).toBe(0);
    expect([queue.position, queue.length]).toEqual([bytes.length, 0]);
  },
);

test("waits until the bytes or the end come", () => {
  const queue = new ByteQueue();
  const [two, three] = [queue.waitFor(2), queue.waitFor(3)];
  expect(two.next().done).toBe(false);
  queue.push(Uint8Array.of(1, 2));
  expect(two.next()).toEqual({ done: true, value: true });
  expect(three.next().done).toBe(false);
  queue.ended = true;
  expect(three.next()).toEqual({ done: true, value: false });
});

test("never writes into an input that it was laid over", () => {
  const queue = ByteQueue.over(Uint8Array.of(1, 2, 3));
  queue.take(3);
  expect(() => queue.push(Uint8Array.of(9))).toThrow(BadInputError);
});
