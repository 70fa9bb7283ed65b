import { test } from "vitest";
import { runMutations, TARGETS } from "./mutation.fixture.js";

test.each(TARGETS)("mutated input: $name", (target) => runMutations(target, 15, 1));
