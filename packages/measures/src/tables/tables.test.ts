import { BadInputError } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { readCodewords, readMatrix, readSamples, readStochasticMatrix, readWeights } from "./index.js";

const bytesOf = (content) => (typeof content === "string" ? Buffer.from(content) : content);
const plain = (table) => ({ ...table, rows: table.rows.map((row) => [...row]) });
const channel = (content, settings) => plain(readStochasticMatrix(bytesOf(content), settings));
const matrix = (content) => plain(readMatrix(bytesOf(content)));
function weights(content, settings) {
  const { labels, texts, values } = readWeights(bytesOf(content), settings);
  expect([...values]).toEqual(
    texts.map((text) =>
      text
        .split("/")
        .map(Number)
        .reduce((top, bottom) => top / bottom),
    ),
  );
  return texts.map((text, index) => (labels ? `${labels[index]}=${text}` : text)).join(" ");
}

describe("a transition matrix", () => {
  const labelled = ",é,b\né,0.75,0.25\nb,0,1\n";
  test.each([
    "0.75,0.25\n0,1",
    "0.75, 0.25,\r\n0, 1,\r\n\r\n",
    "0.75,0.25\r0,1\r",
    "0,75;0,25\n0;1\n",
    "0,75\t0,25\n0\t1\n",
    "0,75 0,25\n0 1\n",
    '"0,75","0,25"\n"0","1"\n',
    "  .75    .25\n  0\t1\n",
    "0.75\t\t0.25\n0\t\t1\n",
    "7.5e-01 2.5E-1\n0.0e+00 1.0e+00\n",
    "3/4 1 / 4\n0 1\n",
    "¾,¼\n0,1\n",
    "75%,25 %\n0%,100%\n",
    "75,0 %;25,0\u00a0%\n0;1\n",
    "sep=;\n0,75;0,25\n0;1\n",
    "A channel, measured in 2024\n\ny0,y1\n0.75,0.25\n\n0,1\n\nSource: the lab\n",
    "Table 1\n0.75 0.25\n0 1\n",
    "Channel with p = 0.25\nx0 0.75 0.25\nx1 0 1\n",
    "[Channel]\n# 0.5 0.5\n0.75 0.25\n0 1\n",
    "Title;;\n;;\n;y0;y1\nx0;0,75;0,25\nx1;0;1\n;;\n",
    ",0,1\n0,0.75,0.25\n1,0,1\n",
    "x\\y,0,1\n0,0.75,0.25\n1,0,1\n",
    "sent,0,1\nzero,3/4,1/4\none,0,1\n",
    "input,0,1\na,0.75,0.25\nb,0,1\n",
    "sent,got 0,got 1\n0,0.75,0.25\n1,0,1\n",
    "0,0.75,0.25\n1,0,1\n",
    "      0     1\n0  0.75  0.25\n1  0.00  1.00\n",
    '"V1" "V2"\n"1" 0.75 0.25\n"2" 0 1\n',
    "1,2\n0.75,0.25\n0,1\n",
    ",,\n,0.75,0.25\n,0,1\n",
    ",a,b,Total\na,0.75,0.25,1\nb,0,1,1\n",
    "| x | a | b |\n|---|---|---|\n| a | 0.75 | 0.25 |\n| b | 0 | 1 |\n",
    "[[0.75, 0.25], [0, 1]]",
    '// comment\n[["3/4", "25%"], [0, 1],]',
    '{"name": "Z", "inputs": ["a", "b"], "matrix": [[0.75, 0.25], [0, 1]]}',
    '{"a": {"x": 0.75, "y": 0.25}, "b": {"y": 1, "x": 0}}',
    '[{"x": 0.75, "in": "a", "y": 0.25}, {"in": "b", "x": 0, "y": 1}]',
    '[["", "x", "y"], ["a", 0.75, 0.25], ["b", 0, 1]]',
  ])("is read from %j", (content) => {
    expect(channel(content).rows).toEqual([
      [0.75, 0.25],
      [0, 1],
    ]);
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${labelled}`)],
    ["UTF-16", Buffer.from(`\ufeff${labelled}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${labelled}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(labelled, "utf16le")],
    ["Windows-1252", Buffer.from(labelled, "latin1")],
  ])("keeps its labels in %s", (_, bytes) => {
    expect(channel(bytes)).toMatchObject({ ...channel(labelled), notes: expect.anything() });
    expect(channel(bytes)).toMatchObject({ rowLabels: ["é", "b"], columnLabels: ["é", "b"] });
  });

  test.each([
    "0,e,1\n0.9,0.1,0\n0,0.1,0.9\n",
    ",0,?,1\n0,0.9,0.1,0\n1,0,0.1,0.9\n",
    "input;0;?;1\n0;0,9;0,1;0\n1;0;0,1;0,9\n",
    "input;0,00;?;1,00\n0;0,90;0,10;0,00\n1;0,00;0,10;0,90\n",
    "Eingang;0;?;1\na;0,9;0,1;0\nb;0;0,1;0,9\n",
    "0;?;1\n0;0,9;0,1;0\n1;0;0,1;0,9\n",
    "0,⊥,1\n0.9,0.1,0\n0,0.1,0.9\n",
    "?,0,1\n0.9,0.1,0\n0,0.1,0.9\n",
    "x\\y,-1,unsure,+1\n-1,0.9,0.1,0\n+1,0,0.1,0.9\n",
    '[["input", "0", "?", "1"], ["0", 0.9, 0.1, 0], ["1", 0, 0.1, 0.9]]',
    "input;0;erasure;1\n0;0,9;0,1;0\n1;0;0,1;0,9\n",
    "   0    e    1\n0  0.9  0.1  0\n1  0    0.1  0.9\n",
  ])("may name an erasure among numbered outputs: %j", (content) => {
    expect(channel(content).rows).toEqual([
      [0.9, 0.1, 0],
      [0, 0.1, 0.9],
    ]);
  });

  test.each([
    "1,0\n0,1\n",
    "0,1\n1,0\n",
    "1 0\n0 1\n",
    "x,0,1\ny,1,0\n",
    "off,0,1\non,1,0\n",
    "a,b\n1,0\n0,1\n",
  ])("of whole numbers is data: %j", (content) => {
    expect(channel(content).rows.flat().sort()).toEqual([0, 0, 1, 1]);
  });

  test.each(["0.333,0.333,0.333", "0.3,0.3,0.3", "33%,33%,33%", "0.67,0.17,0.17", "0.333,0.0123,0.655"])(
    "is normalized, with a note, where %s misses 1 by rounding",
    (row) => {
      const { rows, notes } = channel(`1,0,0\n${row}`);
      expect(rows[1][0] + rows[1][1] + rows[1][2]).toBeCloseTo(1, 14);
      expect(notes).toEqual([expect.stringMatching(/^row 2 \(line 2\) sums to .* normalized/)]);
    },
  );

  test.each([
    ["0.5,0.5\n\n0.9,0.2\n", /row 2 \(line 3\) sums to 1.1, not 1/],
    ["a,0.5,0.3,0.1\n", /row 1 \(line 1, "a"\) sums to 0.9/],
    ["0.9,0.12\n0,1", /row 1 .* sums to 1.02/],
    ["1/3,1/3,33/100\n", /row 1 .* sums to 0.99/],
    ["gesendet,0,1\nnull,1,0\neins,0.5,0.5\n", /line 1 is ambiguous: it may number the columns/],
    ["0,1\n0.9,0.1\n0.1,0.9\n", /line 1 is ambiguous: it may number the columns/],
    ["0.9,0.3\n0.1,0.7\n", /transpose/],
    ["90,10\n10,90\n", /write % after each/],
    ["0.9,O.1\n0.1,0.9\n0.5,0.5\n", /line 1, column 2: "O.1" is not a number/],
    ["O.9,0.1\n0.1,0.9\n", /line 1, column 1: "O.9" is not a number/],
    ["0.9,0.1\nabc,0.9\n", /line 2, column 1: "abc" is not a number/],
    ["0.9,0.1\n0.1,0.9\nx,y\n", /line 3, column 1/],
    ["0.9,0.1\n0.1,NaN\n", /line 2, column 2: "NaN"/],
    ["a,0,?,1\nb,0.5,0.5,0\n", /line 1, column 3: "\?" is not a number/],
    ["0,?,7\n0.5,0.5,0\n", /line 1, column 2: "\?" is not a number/],
    ["0.5,,0.5\n0,1,0\n", /line 1, column 2 is empty/],
    ["0.5,0.5\n1\n0.5,0.5\n", /line 2 has 1 cell, but line 1 has 2/],
    ["1\n0.5,0.5\n0.5,0.5\n", /line 1 has 1 cell, but line 2 has 2/],
    ["1.1,-0.1\n", /line 1, column 2: "-0.1" is negative/],
    ["0.5,2-Jan\n0.5,0.5", /turned a fraction into a date/],
    ['0.5,0.5\n"0.5,0.5\n', /line 2 has a quote/],
    ["[[0.5, 0.5],\n [0.5 0.5]]", /line 2 is not valid JSON/],
    ["[[0.5, 0.5],\n [1]]", /line 2: row 2 has 1 entries/],
    ['[["0.5\\', /line 1 is not valid JSON/],
    ["[[0.5, null]]", /"null" is not a number/],
    ["", /empty/],
    ["just words\n", /no row of numbers/],
    ["PK\x03\x04", /Save the sheet as CSV/],
  ])("is refused with its cause: %j", (content, message) => {
    expect(() => channel(content)).toThrow(BadInputError);
    expect(() => channel(content)).toThrow(message);
  });
});

describe("weights", () => {
  test.each([
    ["1/3\n1/6\n50%\n", "1/3 1/6 0.50"],
    ["5 3 2", "5 3 2"],
    ["5,3", "5 3"],
    ["0,5\n0,25\n0,25\n", "0.5 0.25 0.25"],
    ["weight\n1,5\n2,25\n", "1.5 2.25"],
    ["a,b,c\n5,3,2\n", "a=5 b=3 c=2"],
    ["symbol,count\n1,10\n2,20\n", "1=10 2=20"],
    ["1;10\n2;20\n3;5\n", "1=10 2=20 3=5"],
    ["1 2 3\n.5 .3 .2\n", "1=0.5 2=0.3 3=0.2"],
    ["  12 e\n   7 t\n", "e=12 t=7"],
    ["count,symbol,remark\n5,a,common\n3,b c,\n", "a=5 b c=3"],
    ["```csv\na,,5\nb,,3\n```\n", "a=5 b=3"],
    ["a: 5\nb = 3\n", "a=5 b=3"],
    ['" ",9\n",",4\n#,2\n"""",1\n7,1\n', ' =9 ,=4 #=2 "=1 7=1'],
    ["Big cat\t1 200\nSmall dog\t35\n", "Big cat=1200 Small dog=35"],
    ["a;1.234,5\nb;1.000\n", "a=1234.5 b=1000"],
    ['a,"1,234,567"\nb,"1,000"\n', "a=1234567 b=1000"],
    ["a;1.234\nb;2%\n", "a=1.234 b=0.02"],
    [",symbol,count\n0.0,a,5.0\n1.0,b,3.0\n", "a=5.0 b=3.0"],
    ["a,5\nb,3\nTotal,8\n", "a=5 b=3"],
    ["the,50\nof,30\ntotal,8\n", "the=50 of=30 total=8"],
    ["a,12345678901234567891\nb,1.5e3\nc,2 1/2", "a=12345678901234567891 b=1500 c=5/2"],
    ['{"2": 0.10, "1": "9/10"}', "2=0.10 1=9/10"],
    ['{"weights": [1, 2]}', "1 2"],
    ['[{"weight": 1, "symbol": "a"}, {"symbol": "b", "weight": 2}]', "a=1 b=2"],
    ['[["a", 1], ["b", 2]]', "a=1 b=2"],
    ["{'a\\u0062\\'': .5, /* or\\n */ c: +2,}", "ab'=0.5 c=2"],
    [",symbol,count\n0,a,5\n1,b,3\n", "a=5 b=3"],
    [",symbol,count\n7,a,5\n2,1,3\n", "a=5 1=3"],
    [",symbol,count\n0,10,5\n1,32,3\n", "10=5 32=3"],
    ['"","word","n"\n"1","a",5\n"2","b",3\n', "a=5 b=3"],
    ["Unnamed: 0;symbol;count\n0;a;5\n1;b;3\n", "a=5 b=3"],
    ["symbol,count,probability\na,2,0.67\nb,1,0.33\n", "a=2 b=1"],
    ["symbol,probability,count\n7,0.625,5\n9,0.375,3\n", "7=5 9=3"],
    ["symbol,count,probability\na,5,1\n", "a=5"],
    [",symbol,count,percent,cumulative\n0,a,200,67,0.667\n1,b,100,33,1\n", "a=200 b=100"],
    ["word,rank,count\nthe,1,50\nof,2,30\n", "the=50 of=30"],
    ['[{"symbol": "a", "count": 3, "p": 0.75}, {"symbol": "b", "count": 1, "p": 0.25}]', "a=3 b=1"],
    ['symbol,count\nsun,"12,500"\nrain,980\n', "sun=12500 rain=980"],
    ['sun,"12,345"\nrain,"1,234"\n', "sun=12345 rain=1234"],
    ["sun\t12,500\nrain\t980\n", "sun=12500 rain=980"],
    ["symbol;count\nsun;12.345\nrain;980\n", "sun=12345 rain=980"],
    ['sun,"12,500"\nrain,"0,5"\n', "sun=12.500 rain=0.5"],
  ])("keep their labels and exact values in %j", (content, expected) => {
    expect(weights(content)).toBe(expected);
  });

  test.each([
    ["a 0,5\nb 0,25\n", /line 1 is ambiguous: a comma/],
    ["1,10\n2,20\n3,5\n", /line 1 is ambiguous: a comma/],
    ["a;1,234\nb;20\n", /line 1, column 2: "1,234" is ambiguous/],
    ["a;1.234\nb;20\n", /"1.234" is ambiguous/],
    ["a,5\nb,x\nc,3\n", /line 2, column 2: "x"/],
    ["name,count\nsun,\nb,5\nc,3\n", /line 2: the weight of "sun" is empty/],
    ["rain,4\nsun,\n", /line 2: the weight of "sun" is empty/],
    ["sun,\nrain,4\n", /line 1: the weight of "sun" is empty/],
    [",symbol,count\n0,sun,\n1,rain,4\n2,snow,1\n", /line 2: the weight of "sun" is empty/],
    ["a,about 7\nb,5\nc,3\n", /line 1, column 2: "about 7"/],
    ["a,\nb,5\nc,3\n", /line 1: the weight of "a" is empty/],
    ["a,O.5\nb,0.5\n", /line 1, column 2: "O.5"/],
    ["a,5\nb,3\nc\n", /line 3 has 1 cell/],
    ["a,5\nb,3\na,1\n", /line 3 gives "a" a second weight/],
    ['{"a": 1,\n"a": 2}', /line 2 repeats the key "a"/],
    ["name,count,share\na,1,0.75\nb,3,0.25\n", /line 2 has 2 numbers \(count, share\).*--column/],
    ["letter,english,french\na,8.2,7.6\nb,1.5,0.9\n", /--column/],
    ["a,0,5\nb,3,7\n", /--column/],
    ["symbol,count,share\na,5,about 0.5\nb,3,0.3\nc,2,0.2\n", /line 2, column 3: "about 0.5"/],
    ["0.5,0.5\n0.9,0.2\n", /--column/],
    ["letter,english,french\na,0.6,0.7\nb,0.4,0.3\n", /--column/],
    ["a,1/0\nb,1\n", /line 1, column 2: "1\/0"/],
    ["0 0", /all 0/],
  ])("are refused with the cause: %j", (content, message) => {
    expect(() => weights(content)).toThrow(message);
  });
});

describe("a first column of whole numbers", () => {
  const distances = [
    [0, 1, 2],
    [1, 0, 1],
    [2, 1, 0],
  ];
  test.each([
    "0,1,2\n1,0,1\n2,1,0",
    "y0,y1,y2\n0,1,2\n1,0,1\n2,1,0",
    "source,a,b,c\n0,0,1,2\n1,1,0,1\n2,2,1,0",
  ])("is told from labels by the header: %j", (content) => expect(matrix(content).rows).toEqual(distances));

  test("is labels where the other headings number the outputs and name an erasure", () => {
    expect(matrix("X;?;0;1\n0;1;0;4\n1;1;4;0").rows).toEqual([
      [1, 0, 4],
      [1, 4, 0],
    ]);
  });

  test("is refused where the header does not tell", () => {
    expect(() => matrix("e,0,1\n2,0,4\n3,4,0")).toThrow(/line 2 is ambiguous: the first column/);
    expect(() => matrix("low,middle,high\n0,1,2\n1,0,1\n2,1,0")).toThrow(
      /line 2 is ambiguous: the first column/,
    );
  });
});

describe("a chosen column", () => {
  test.each([
    ["letter,english,french\na,8.2,7.6\nb,1.5,0.9\n", "French"],
    ["letter,english,french\na,8.2,7.6\nb,1.5,0.9\n", 3],
    ["a,8.2,7.6\nb,1.5,0.9\n", "3"],
    ["Letters\n\n,letter,log,french,note\n0,a,-3,7.6,x\n1,b,,0.9,\nFrom a book\n", "french"],
    ["letter,2023,2024\na,1,7.6\nb,2,0.9\n", "2024"],
    ["letter,2023,2024\na,1,7.6\nb,2,0.9\n", 3],
    ["  english french\na 8.2 7.6\nb 1.5 0.9\n", "french"],
    ['[{"en": 8.2, "fr": 7.6, "letter": "a"}, {"letter": "b", "en": null, "fr": 0.9}]', "fr"],
    ['{"a": {"en": 8.2, "fr": 7.6}, "b": {"en": 1, "fr": 0.9}}', "fr"],
  ])("is read from %j as %j", (content, column) => {
    expect(weights(content, { columns: [column] })).toBe("a=7.6 b=0.9");
  });

  test("may be one of several, for a matrix", () => {
    const { rows, rowLabels } = channel("sent,uses,x,y\na,40,0.75,0.25\nb,7,0,1\n", { columns: ["y", "x"] });
    expect([rows.flat(), rowLabels]).toEqual([
      [0.25, 0.75, 1, 0],
      ["a", "b"],
    ]);
  });

  test("may hold samples", () => {
    expect([
      ...readSamples(bytesOf("t,volts\n0.1,-2\n0.2,-2\n0.3,1.5\n"), { columns: ["volts"] }).values,
    ]).toEqual([-2, -2, 1.5]);
  });

  test.each([
    ["letter,en,fr\na,1,2\nb,3,4\n", "de", /no column is called "de". The headings are: letter, en, fr/],
    ["letter,en,fr\na,1,\nb,3,4\n", "fr", /line 2: the weight of "a" is empty/],
    ["letter,n,n\na,1,2\nb,3,4\n", "n", /more than one column/],
  ])("is refused with the cause: %j", (content, column, message) => {
    expect(() => weights(content, { columns: [column] })).toThrow(message);
  });
});

test("labels are read in the encoding that is named", () => {
  expect(weights(Buffer.from("e4e02c350aede5f22c33", "hex"), { encoding: "CP1251" })).toBe("да=5 нет=3");
  expect(weights(Buffer.from("c7e72c350ad3ea2c33", "hex"), { encoding: "cp936" })).toBe("晴=5 雨=3");
  expect(weights("\ufeffда,5\nнет,3", { encoding: "cp1251" })).toBe("да=5 нет=3");
  expect(() => weights(Buffer.from("812c35", "hex"), { encoding: "utf-8" })).toThrow(
    /not in the encoding utf-8/,
  );
  expect(() => weights("1 2", { encoding: "klingon" })).toThrow(/no encoding "klingon"/);
});

test("JSON may be nested 100 levels deep, and no more", () => {
  const wrapped = (levels) => `${'{"data":'.repeat(levels - 1)}[1, 2]${"}".repeat(levels - 1)}`;
  expect(weights(wrapped(100))).toBe("1 2");
  expect(() => weights(wrapped(101))).toThrow(/nested deeper than the limit of 100 levels/);
  expect(() => weights("[".repeat(100_000))).toThrow(/limit of 100 levels/);
});

describe("a long table", () => {
  const counts = Array.from({ length: 6000 }, (_, index) => [
    index % 900 === 0 ? `${index}` : `w${index}`,
    1 + (index % 77),
  ]);
  const expected = counts.map((pair) => pair.join("=")).join(" ");
  const lines = (spell) => counts.map(([word, count], index) => spell(word, count, index)).join("\n");

  test.each([
    ["with remarks", lines((word, count, index) => `${word},${count}${index % 500 ? "" : "\n\n# more"}`)],
    ["in quotes", lines((word, count) => `"${word}";"${count}"`)],
    [
      "with an index",
      `,word,count,share\n${lines((word, count, index) => `${index},${word},${count},${count / 8}`)}\nFrom our own survey`,
    ],
  ])("is read whole, %s", (_, content) => expect(weights(content)).toBe(expected));

  test("is read whole from JSON", () => {
    const records = counts.map(([word, count]) => ({ count, other: -1, word }));
    expect(weights(JSON.stringify(records), { columns: ["count"] })).toBe(expected);
  });

  test.each([
    ["w5432,", /line 5433: the weight of "w5432" is empty/],
    ["w5432,-1", /line 5433, column 2: "-1" is negative/],
    ["w5431,1", /line 5433 gives "w5431" a second weight/],
    ["w5432,1,2", /line 5433 has 3 cells/],
  ])("is refused with the line of %j", (slip, message) => {
    expect(() =>
      weights(lines((word, count, index) => (index === 5432 ? slip : `${word},${count}`))),
    ).toThrow(message);
  });
});

test.each([
  "a,00\nb,1\n",
  "a  00\nb   1\n",
  "sep=;\r\nOur code;\r\n\r\nsymbol;codeword\r\na;00\r\nb;1\r\n;\r\n",
  ",symbol,code,length\n0,a,00,2\n1,b,1,1\n",
  '{"a": "00", "b": "1"}',
  '{"symbols": ["a", "b"], "entropy": 1, "words": ["00", "1"]}',
])("codewords keep their zeros in %j", (content) => {
  expect(readCodewords(bytesOf(content))).toMatchObject({ labels: ["a", "b"], words: ["00", "1"] });
});

test.each([
  ["0,10,110,111\n", {}, ["0", "10", "110", "111"]],
  ["0 1", {}, ["0", "1"]],
  ["symbol,huffman\na,0\nb,10\nc,11\n", {}, ["0", "10", "11"]],
  ["a,2,1\nb,10,2\nc,11,2\n", { columns: [2] }, ["2", "10", "11"]],
  [".\n-.\n--.\n---.\n----\n", {}, [".", "-.", "--.", "---.", "----"]],
  ["code\n----\n0\n1\n", {}, ["0", "1"]],
  ["ACG\nT\nGG\n", {}, ["ACG", "T", "GG"]],
])("no codeword of %j is lost or made up", (content, settings, words) => {
  expect(readCodewords(bytesOf(content), settings).words).toEqual(words);
});

test.each([
  ["a,0,1\nb,10,2\n", /--column/],
  ["a b c\n0 10 11\n", /--column/],
  ['{"words": [[0], [1, 0]]}', /must be a string/],
])("the codewords of %j are not guessed", (content, message) => {
  expect(() => readCodewords(bytesOf(content))).toThrow(message);
});

test("a comment that looks like a row is not left out in silence", () => {
  const file = bytesOf("# words, by count\ntoken,count\nthe,50\n#include,30\n%d,7\nof,20\n");
  for (const settings of [{}, { columns: ["count"] }]) {
    expect(readWeights(file, settings)).toMatchObject({
      labels: ["the", "of"],
      notes: [expect.stringMatching(/^line 4 was left out as a comment, like 1 more: "#include 30"/)],
    });
  }
});

test("counts whose labels are all empty are not read as decimals", () => {
  expect([...readWeights(bytesOf("symbol,count\n,1250\n,310\n,42\n")).values]).toEqual([1250, 310, 42]);
});

test.each(["volts\n(1.25)\n0.5\n3\n", "volts\n(1.25)\n(2)\n0.5\n3\n", "volts\n0.5\n3\n(1.25)\n"])(
  "a sample in brackets is not taken for a heading or a remark: %j",
  (content) => expect(() => readSamples(bytesOf(content))).toThrow(/is not a number/),
);
