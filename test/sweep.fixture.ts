/** Whether sweeps run in full, as in .ci/run. A plain `npm test` takes a sample of each. */
export const EXHAUSTIVE = Boolean(process.env.BITLOOM_TEST_ALL);

/** All of the cases or, as a sample, the first, the last and every `step`th. */
export function swept(cases, step) {
  const all = [...cases];
  return EXHAUSTIVE ? all : all.filter((_, index) => index % step === 0 || index === all.length - 1);
}

/** The same for the numbers from 0 up to `count`, which is left out. */
export const sweptBelow = (count, step) => swept(Array(count).keys(), step);
