import { testLargeFiles } from "./large.fixture.js";

testLargeFiles("writes");
