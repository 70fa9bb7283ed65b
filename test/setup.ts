import fc from "fast-check";

// Property tests are repeatable. Set BITLOOM_TEST_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.BITLOOM_TEST_SEED ?? 1948) });
