import { describe, expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

describe("integers", () => {
  test("prints a codeword a line, and reads them back", () => {
    const { run } = workspace();
    expect(run("integers levenshtein 0..2 37").stdout).toBe("0\n10\n1100\n1111000100101\n");
    expect(run("integers levenshtein:radix=3 --decode 1202111010201").stdout).toBe("8\n100\n");
    const word = run(`integers levenshtein-positive ${2n ** 1023n}`).stdout.trim();
    expect(word).toHaveLength(1041);
    expect(run("integers levenshtein-positive -d --json", word).json()).toEqual([
      { value: `${2n ** 1023n}`, word },
    ]);
    expect(run("integers zigzag:code=unary -1 1").stdout).toBe("10\n110\n");
    expect(run("integers best --json", "1, 1, 2\r\n1\r\n").json()).toEqual({ code: "unary", bits: 5 });
  });

  test.each([
    ["integers elias-gamma 0", 2, /from 1 up, not 0/],
    ["integers levenshtein 1,000", 2, /"1,000" is not an integer/],
    ["integers unary 1000000000000", 2, /1000000000000/],
    ["integers levenshtein --decode 10111", 1, /starts at digit 3/],
  ])("%s is refused", (line, status, message) => {
    expect(workspace().run(line)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe("code build", () => {
  test("gives the textbook's codes, in the order of the weights", () => {
    const { run } = workspace();
    expect(run("code build shannon 1/24 1/2 1/8 1/3 --json").json().words).toEqual([
      "11110",
      "0",
      "110",
      "10",
    ]);
    const { averageLength } = run(
      "code build huffman .25 .24 .15 .08 .07 .06 .05 .04 .03 .02 .01 --radix 4 --json",
    ).json();
    expect(averageLength).toBe(1.54);
    const { stdout } = run("code build huffman a=.35 .2 .15 .1 .1 .1");
    expect(stdout).toMatch(/^a +0.350000 +2 {2}00$/m);
    expect(stdout).toMatch(/mean length +2.450000 bits a symbol\nentropy +2.401609\nredundancy +0.048391/);
  });

  test("takes its weights from a text, a table or the bytes of a file", () => {
    const { run } = workspace({
      "w.csv": "\ufeffletter;p\r\na;0,1\r\nz;0\r\nb;0,6\r\nc;0,3\r\n",
      "t.txt": "abbbbbbccc",
    });
    for (const source of ["--text abbbbbbccc", "--weights w.csv --drop-zeros", "--count-bytes t.txt"]) {
      expect(run(`code build gilbert-moore --json ${source}`).json()).toMatchObject({
        symbols: ["a", "b", "c"],
        words: ["00001", "01", "110"],
      });
    }
    expect(run("code build fano w.csv")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/w.csv: .*"z" has probability zero/),
    });
  });

  test.each([
    ["code build huffman 1 -2", /negative, and -2/],
    ["code build huffman 0 0", /all 0/],
    ["code build hufman 1 2", /Did you mean "?huffman/],
    ["code check 0 12", /"2", which is not a digit in radix 2/],
  ])("%s is bad usage", (line, message) => {
    expect(workspace().run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

test("code check answers, with a witness", () => {
  const { run } = workspace();
  expect(run("code check 1 10 100 000 --json").json()).toMatchObject({
    prefixFree: false,
    uniquelyDecodable: true,
    complete: false,
    kraftSum: 1,
  });
  expect(run("code check 0 1 10 01").stdout).toMatch(
    /uniquely decodable +no: 10 reads as 1 0 or as 10\n.*\nKraft sum +3\/2 = 1.5/,
  );
});

test("a code on blocks is built, and then encodes and decodes", () => {
  const { run, write } = workspace();
  const built = run("code build huffman a=0.9 b=0.1 --block 2 --json");
  expect(built.json()).toMatchObject({ symbols: ["aa", "ab", "ba", "bb"], averageLengthPerLetter: 0.645 });
  write("code.json", built.stdout);
  expect(run("code encode --code code.json", "aabbaa\n").stdout).toBe("01110\n");
  expect(run("code decode --code code.json --text 01110").stdout).toBe("aabbaa\n");
});

test("a Markov source's impossible blocks get no words", () => {
  const report = workspace()
    .run("code build shannon --markov - --block 2 --json", ",a,b\na,1/2,1/2\nb,1,0\n")
    .json();
  expect(report).toMatchObject({
    symbols: ["aa", "ab", "ba"],
    averageLengthPerLetter: 1,
    entropyRate: expect.closeTo(2 / 3, 12),
  });
});

test("a given code is read from a table with its zeros kept, and costed", () => {
  const { run } = workspace({ "code.csv": "symbol;codeword\r\na;00\r\nb;01\r\nc;1\r\n" });
  expect(run("code cost --code code.csv --text abcc --json").json()).toEqual({
    averageLength: 1.5,
    entropy: 1.5,
    redundancy: 0,
  });
  expect(run("code from-lengths 1 3 0 5 --complete --json").json().words).toEqual(["0", "10", "", "11"]);
});

test("code info describes the tetracode, from its matrix or as the greedy code", () => {
  const { run } = workspace({ "g.csv": "1,0,1,1\n0,1,1,2\n" });
  for (const way of ["--generator g.csv", "--greedy 4,3"]) {
    expect(run(`code info ${way} --radix 3 --json`).json()).toMatchObject({
      distance: 3,
      perfect: true,
      coveringRadius: 1,
      weights: [1, 0, 0, 8, 0],
      bounds: { gilbert: 3, hamming: 9, singleton: 9 },
    });
  }
});

test("a check of a very long word answers, and leaves out the completion", () => {
  const report = workspace()
    .run(`code check ${"0".repeat(20_000)} --radix 36 --json`)
    .json();
  expect([report.prefixFree, report.completion]).toEqual([true, undefined]);
});

test("the letters 1 and 2 of a text are not taken for the places of words", () => {
  expect(workspace().run("code cost a=0 b=10 --text 12").stderr).toMatch(/"1" has no codeword/);
});
