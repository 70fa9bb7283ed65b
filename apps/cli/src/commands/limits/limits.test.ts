import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

const near = (value) => expect.closeTo(value, 6);

describe("analyze", () => {
  test("gives the entropies, the complexities and a preset, and warns of a short sample", () => {
    const { run } = workspace({ proverb: "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN", empty: "" });
    const report = run("analyze proverb --json").json();
    expect(report).toMatchObject({
      bytes: 50,
      complexity: { suffix: 30 },
      warnings: [expect.stringMatching(/too short/)],
    });
    expect(Math.ceil(report.complexity.combinatorial)).toBe(150);
    expect(run("analyze empty").stdout).toMatch(/^empty: 0 bytes/);
  });

  test("streams what outgrows its sample, and tells noise from what a preset shrinks", () => {
    const { run, read } = workspace();
    const cycle = new Uint8Array(200_000).map((_, index) => index % 4);
    const report = run("analyze --json --sample 16K --order 3 --plot profile.svg", cycle).json();
    expect(report).toMatchObject({ bytes: 200_000, entropy: [near(2), 0, 0, 0], warnings: [] });
    expect(report.sampleBytes).toBeLessThanOrEqual(16_384);
    expect(report.presets.map(({ id }) => id)).toContain(report.preset);
    expect(String(read("profile.svg"))).toMatch(/^<svg.*entropy of order 0/s);
    expect(run("analyze", createRandom(1).bytes(5000)).stdout).toMatch(/No preset shrinks it/);
  });
});

describe("capacity", () => {
  test("solves a matrix as a spreadsheet saves it, and names a bad row", () => {
    const { run } = workspace({
      "z.csv": Buffer.from("\ufeffCanal;;\r\n;zéro;un\r\nzéro;1;0\r\nun;0,5;50%\r\n", "utf16le"),
      "thirds.csv": "0.333,0.333,0.333\n1,0,0\n",
      "bad.csv": "0.5,0.5\n0.9,0.2\n",
    });
    expect(run("capacity z.csv --json").json()).toMatchObject({
      capacity: near(0.321928),
      input: [near(0.6), near(0.4)],
      labels: ["zéro", "un"],
    });
    expect(run("capacity thirds.csv")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/row 1 .* normalized/),
    });
    expect(run("capacity bad.csv")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/bad.csv: row 2 \(line 2\) sums to 1.1/),
    });
  });

  test.each([
    ["bsec:p=0.05,e=0.1", { capacity: near(0.621411), input: [0.5, 0.5] }],
    ["matrix:rows=1_0/0.5_0.5", { capacity: near(0.321928) }],
    ["gaussian:snr=100,bandwidth=3400", { capacity: expect.closeTo(22_637.9, 1), unit: "bits a second" }],
    ["awgn --rate 1/2", { capacity: near(0.5), leastEbN0: expect.closeTo(0.187, 3) }],
    ["bec:p=0.75 --rate 0.5", { capacity: 0.25, leastBitErrorRate: near(0.110028) }],
  ])("knows %s", (channel, expected) => {
    expect(workspace().run(`capacity --json --channel ${channel}`).json()).toMatchObject(expected);
  });

  test("draws a curve, and overwrites nothing", () => {
    const { run, read } = workspace({ "old.svg": "mine" });
    expect(run("capacity --channel z:p=0.5 --plot z.svg").stdout).toMatch(
      /0.321928 bits a use.*row 2 +0.400000/s,
    );
    expect(String(read("z.svg"))).toMatch(/^<svg.*<path/s);
    expect(run("capacity --channel z:p=0.5 --plot old.svg").status).toBe(1);
    expect(String(read("old.svg"))).toBe("mine");
  });

  test("takes a mistyped channel for bad usage", () => {
    expect(workspace().run("capacity --channel bcs:p=0.1")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/unknown channel "bcs"/),
    });
  });
});

describe("rate-distortion", () => {
  test("knows the named sources, and covariances from a file", () => {
    const { run } = workspace({ "k.csv": "2.5,-1.5\n-1.5,2.5\n" });
    const rates = (line) =>
      run(`rate-distortion --json ${line}`)
        .json()
        .points.map(({ rate }) => rate);
    expect(rates("--source binary --at 0.11,1/2")).toEqual([near(0.500084), 0]);
    expect(rates("--source autoregressive:a=0.9 --at 0.25")).toEqual([near(1)]);
    expect(rates("--covariance k.csv --at 0.5")).toEqual([near(3)]);
  });

  test("matches weights to a matrix by their labels", () => {
    const { run } = workspace({ "w.csv": "b,1\na,3\n", "d.csv": ",a,b\na,0,1\nb,9,0\n" });
    const { points } = run("rate-distortion d.csv --weights w.csv --json").json();
    expect(points[0]).toEqual({ distortion: 0, rate: near(0.811278) });
    // With no bits, always answering b costs 1 for three letters in four.
    expect(points.at(-1)).toEqual({ distortion: 0.75, rate: 0 });
  });
});

describe("a lossy pipeline", () => {
  const values = new Float32Array(20_000).map((_, index) =>
    index === 7 ? Number.NaN : 50 * Math.sin(index / 40),
  );
  const original = Buffer.concat([Buffer.from(values.buffer), Buffer.from("ab")]);
  const PIPELINE = "quantize:type=f32,error=0.01+default";

  test("keeps its bound through blocks of an odd size, and states it", () => {
    const { run } = workspace({ data: original });
    expect(run(`compress data -T 1 --block-size 30001 -p ${PIPELINE}`).stderr).toMatch(
      /every f32 value is within 0.01/,
    );
    expect(run("info data.blm").stdout).toMatch(/every f32 value is within 0.01/);
    const restored = new Uint8Array(run("decompress -c data.blm").bytes);
    const errors = new Float32Array(restored.buffer, 0, values.length).map((value, index) =>
      Math.abs(value - values[index]),
    );
    expect(Math.max(...errors.with(7, 0))).toBeLessThanOrEqual(0.01);
    expect(Math.max(...errors.with(7, 0))).toBeGreaterThan(0.009);
    expect([...restored.subarray(28, 32), ...restored.subarray(80_000)]).toEqual([
      ...original.subarray(28, 32),
      97,
      98,
    ]);
  });

  test("never removes its input", () => {
    const { run, list } = workspace({ data: sampleText(100, 1) });
    expect(run(`compress data --rm -p ${PIPELINE}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--rm is refused/),
    });
    expect(list()).toEqual(["data"]);
  });
});
