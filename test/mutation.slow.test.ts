import { test } from "vitest";
import { runMutations, TARGETS } from "./mutation.fixture.js";

const cases = Math.ceil(200_000 / TARGETS.length);

test.each(TARGETS)(`${cases} mutations: $name`, { timeout: 600_000 }, (target) =>
  runMutations(target, cases, 2),
);
