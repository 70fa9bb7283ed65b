import { expect, test, vi } from "vitest";
import { BitloomError, CorruptDataError, createError, TruncatedDataError } from "./errors.js";

test("an error has its code and class, and no other", () => {
  const error = createError("CORRUPT_DATA", "bad");
  expect(error).toMatchObject({ code: "CORRUPT_DATA", name: "CorruptDataError", message: "bad" });
  expect(
    [Error, BitloomError, CorruptDataError, TruncatedDataError].map((type) => error instanceof type),
  ).toEqual([true, true, true, false]);
  expect(Object.assign(new Error(), { code: "CORRUPT_DATA" }) instanceof BitloomError).toBe(false);
});

test("a user's subclass matches only its own instances", () => {
  class BadHeader extends CorruptDataError {}
  expect(new BadHeader("") instanceof CorruptDataError).toBe(true);
  expect(new CorruptDataError("") instanceof BadHeader).toBe(false);
});

test("an error from a second copy of the package is recognised", async () => {
  const copy = await vi.importActual("./errors.js?second-copy");
  expect(copy.CorruptDataError).not.toBe(CorruptDataError);
  expect(new copy.CorruptDataError("bad") instanceof CorruptDataError).toBe(true);
});
