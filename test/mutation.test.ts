import { test } from "vitest";
import { runMutations, TARGETS } from "./mutation.fixture.js";
import { EXHAUSTIVE } from "./sweep.fixture.js";

test.each(TARGETS)("mutated input: $name", (target) => runMutations(target, EXHAUSTIVE ? 15 : 3, 1));
