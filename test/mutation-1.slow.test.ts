import { testLongRun } from "./mutation.fixture.js";

testLongRun(1);
