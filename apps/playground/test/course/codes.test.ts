import { expect, test } from "vitest";
import { select, study, texts } from "./lessons.fixture.js";

test("Kraft: each word's piece starts at the number that it spells, and is as wide as its length says", async () => {
  const { at } = await study("kraft", { lengths: "3 1 3 2" });
  const unit = select(at(), "rect.box").at(-1);
  const pieces = [...select(at(), "g.done"), ...select(at(), "g.now")];
  expect(pieces.map(({ text }) => text)).toEqual(["0", "10", "110", "111"]);
  for (const { text, inner } of pieces) {
    const [{ x, width }] = select(inner, ".piece");
    expect((x - unit.x) / unit.width).toBeCloseTo(Number.parseInt(text, 2) / 2 ** text.length);
    expect(width / unit.width).toBeCloseTo(2 ** -text.length);
  }
  expect(select(at(0), ".piece")).toEqual([]);
  expect(texts((await study("kraft", { lengths: "1 1 2" })).at(), "g.bad")).toEqual(["✗"]);
});
