import { expect, test } from "vitest";
import { assertList, checkChoice, checkInteger, checkOptions } from "./checks.js";

test.each([
  [() => checkInteger("the width", "5", 1, 4096), 'the width must be an integer from 1 to 4,096, not "5".'],
  [() => checkInteger("the width", 1.5, 1, 8), "not 1.5."],
  [() => checkInteger("the width", 5n, 1, 8), "not 5n."],
  [() => checkChoice("the side", "up", ["left", "right"]), 'the side must be one of left, right, not "up".'],
  [() => checkOptions(8, ["width"]), "like { width }, not 8."],
  [() => checkOptions([0, 1]), "must be an object"],
  [() => checkOptions(null), "not null."],
  [() => checkOptions({ widht: 8 }, ["width"]), 'there is no option "widht"'],
])("a bad parameter is named: %#", (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ code: "BAD_OPTIONS", message: expect.stringContaining(message) }),
  );
});

test.each([new Set([1]), 5, "abc", null])("%o is no list", (value) => {
  expect(() => assertList(value, "the counts")).toThrow(expect.objectContaining({ code: "BAD_INPUT" }));
});

test("good values come back, the bounds included", () => {
  const options = { width: 8 };
  expect([1, 8].map((value) => checkInteger("n", value, 1, 8))).toEqual([1, 8]);
  expect(checkOptions(options, ["width", "stride"])).toBe(options);
});
