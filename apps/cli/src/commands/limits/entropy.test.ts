import { describe, expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

const near = (value, digits = 5) => expect.closeTo(value, digits);

describe("entropy", () => {
  test("of a distribution, from a table in a code page", () => {
    const { run } = workspace({
      "w.csv": Buffer.from(",symbol,2023,2024\n0,\xe4\xe0,9,1\n1,\xed\xe5\xf2,9,19\n", "latin1"),
    });
    expect(run("entropy w.csv --column 2024 --encoding cp1251 --json").json()).toMatchObject({
      symbols: ["да", "нет"],
      entropy: near(0.286397),
      information: [near(4.321928), near(0.074001)],
    });
  });

  test("of a joint table", () => {
    expect(workspace().run("entropy --joint - --json", ",u,v\na,2,0\nb,1,1\n").json()).toMatchObject({
      jointEntropy: 1.5,
      entropyYGivenX: 0.5,
      entropyXGivenY: near(0.688722),
      mutualInformation: near(0.311278),
    });
  });

  test("of a Markov source whose rows are in another order than its columns", () => {
    expect(
      workspace()
        .run("entropy --markov - --length 2 --tolerance 0.4 --json", ",sun,rain\nrain,0.5,0.5\nsun,0.9,0.1\n")
        .json(),
    ).toMatchObject({
      entropyRate: near(0.557496),
      stationary: [near(5 / 6), near(1 / 6)],
      typicalSet: { size: 1, probability: near(0.75) },
    });
  });

  test("of a density, with its divergence from another", () => {
    const report = workspace()
      .run("entropy --density laplace:variance=2 --against gaussian:variance=2 --json")
      .json();
    expect(report).toMatchObject({
      entropy: near(Math.log2(2 * Math.E)),
      divergence: near(Math.log2(Math.PI / Math.E) / 2),
    });
  });
});

test("quantizer sets Lloyd and Max's design beside the limit", () => {
  expect(workspace().run("quantizer --density gaussian --levels 4 --json").json()).toMatchObject({
    levels: [-1.5104, -0.4528, 0.4528, 1.5104].map((level) => near(level, 3)),
    rate: 2,
    distortion: near(0.117482),
    limit: { distortion: near(1 / 16) },
  });
  expect(workspace().run("quantizer - --levels 2 --json", "-3\n-1\n4\n6\n").json()).toMatchObject({
    levels: [near(-2), near(5)],
    distortion: near(1),
  });
});

test("rate-distortion finds the distortion for a rate", () => {
  expect(workspace().run("rate-distortion --weights - --rate 0.500084 --json", "1 1").json().points).toEqual([
    { distortion: near(0.11), rate: 0.500084 },
  ]);
});

test("the rows of a Markov source are matched in any case, and a misspelt one is not passed over", () => {
  const { run } = workspace();
  expect(
    run("entropy --markov - --json", ",Sun,Rain\nrain,0.5,0.5\nsun,0.9,0.1\n").json().stationary,
  ).toEqual([near(5 / 6), near(1 / 6)]);
  expect(run("entropy --markov -", ",sun,rain\nrainy,0.5,0.5\nsun,0.9,0.1\n").stderr).toMatch(
    /no row is called "rain"/,
  );
});

test("a divergence counts the far tails", () => {
  // It is log e times the mean of |x / a|^50, which is 50! (b / a)^50, but for a few bits.
  const { divergence } = workspace()
    .run("entropy --density laplace --against generalized:shape=50 --json")
    .json();
  expect(divergence / 9.236194417e44).toBeCloseTo(1, 6);
});

test("capacity sets a rate beside the capacity of a bit sent, not that of a symbol", () => {
  const { run } = workspace();
  const errorRate = (ebN0) =>
    run(`capacity --channel awgn:modulation=qam16,ebN0=${ebN0} --rate 1/2 --json`).json().leastBitErrorRate;
  // The limit is 2.11 dB.
  expect([errorRate(2) > 0, errorRate(2.2)]).toEqual([true, 0]);
});
