import { testLargeFiles } from "./large.fixture.js";

testLargeFiles("reads");
