import { afterEach, expect, test, vi } from "vitest";
import { BadOptionsError } from "./errors.js";
import { FLUSH, withFlushes } from "./flush.js";

afterEach(() => vi.useRealTimers());

/** Runs a source that sends a byte at each of these times, and lists what comes out when. */
async function timeline(times, timeout) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  async function* source() {
    for (const time of times) {
      await new Promise((resolve) => setTimeout(resolve, time - performance.now()));
      yield Uint8Array.of(1);
    }
  }
  const events = [];
  const running = (async () => {
    for await (const chunk of withFlushes(source(), timeout))
      events.push(`${chunk === FLUSH ? "flush" : "data"} ${performance.now()}`);
  })();
  await vi.runAllTimersAsync();
  await running;
  return events;
}

test("the wait counts from the oldest byte, and an idle source is not flushed again", async () => {
  expect(await timeline([10, 40, 70, 100, 900], 100)).toEqual(
    "data 10,data 40,data 70,flush 85,data 100,flush 175,data 900".split(","),
  );
});

test("0 flushes after each chunk", async () => {
  expect(await timeline([5, 6], 0)).toEqual(["data 5", "flush 5", "data 6", "flush 6"]);
});

test.each([-1, Number.NaN, Number.POSITIVE_INFINITY, "5"])("%s is refused at once", (timeout) => {
  expect(() => withFlushes([], timeout)).toThrow(BadOptionsError);
});
