import { CorruptDataError, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { table } from "../../../../scripts/structured-samples.mjs";
import { columnsCodec } from "./codec.js";
import { looksLikeTable } from "./dialect.js";
import { inverseSplitColumns } from "./inverse.js";
import { splitColumns } from "./transform.js";

const random = createRandom(1);
const pick = (choices) => choices[random.below(choices.length)];
const lines = (count, line, end = "\n") =>
  Buffer.from(Array.from({ length: count }, (_, row) => line(row)).join(end));
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** Checks the round trip, and returns what the trace says of each column, from left to right. */
function columnsOf(input) {
  const columns = [];
  const output = splitColumns(input, {
    trace({ cells }) {
      columns[cells.column - 1] = cells;
    },
  });
  expect(Buffer.compare(inverseSplitColumns(output), input)).toBe(0);
  return columns;
}

describe("a table written from the specification", () => {
  const rows = "x;2000-02-28;-0,5%\ny;2000-02-29;10%\nx;2000-03-01";
  const parts = [
    [3, 59, 10, rows.length, 3, 0, 0, 1],
    ...[[0, 0, 0], "x\ny\nx\n"],
    // Day 11,015 and two steps of 1, as varints.
    ...[[1, 1, 6, 16], "Y-M-D", [1, 2, 1], [1, 10, 3, 3], [0x8e, 0xac, 0x01, 2, 2]],
    // Grouped by the first column, so the second row comes last. -5 is class 9, and 100 is class 42 and 00100.
    ...[[2, 0, 4, 1, 0, 1, 44, 2, 1], "\x01%\n\n\x01%\n", [9, 42, 1, 0b00100_000]],
  ];

  test("gives its rows", () =>
    expect(String(Buffer.from(inverseSplitColumns(bytesOf(...parts))))).toBe(rows));

  test.each([
    ["a wrong size", 0, [3, 59, 10, rows.length + 1, 3, 0, 0, 1]],
    ["a key that comes later", 1, [0, 2, 0]],
    ["a number in a column of text", 2, "x\n\x01\nx\n"],
    ["a repeat of no cell", 2, "\x03y\nx\n"],
    ["a column twice", 3, [0, 0, 6, 16]],
    ["a year of five digits", 7, [0x80, 0x80, 0x80, 0x08, 2, 2]],
  ])("is refused with %s", (_, index, part) => {
    expect(() => inverseSplitColumns(bytesOf(...parts.with(index, part)))).toThrow(CorruptDataError);
  });
});

test("it finds the types, groups, seasons and like columns of a table with quotes, gaps and short rows", () => {
  expect(columnsOf(table(2000))).toMatchObject([
    { holds: "dates, Y-M-DTH:m:s.f" },
    { holds: "dates, d/n/Y" },
    { holds: "text" },
    { holds: "integers", lags: "1" },
    { holds: "decimals", "grouped by": 3 },
    { holds: "decimals", "less column": 5 },
    { holds: "decimals" },
  ]);
  const season = Array.from({ length: 24 }, () => random.below(9999));
  expect(columnsOf(lines(3000, (row) => `a,${season[row % 24] + random.below(3)}`))[1].lags).toBe("24");
});

test.each([
  ["tabs", "\t", "\n", "."],
  ["semicolons and decimal commas", ";", "\r\n", ","],
  ["bars", "|", "\n", "."],
  ["spaces", " ", "\n", "."],
  ["commas and bare returns", ",", "\r", "."],
])("it reads %s", (_, delimiter, end, point) => {
  const input = lines(
    100,
    (row) => ["oak", `${row}${point}25`, `12:${10 + (row >> 1)}`].join(delimiter),
    end,
  );
  expect(columnsOf(input).map(({ holds }) => holds)).toEqual(["text", "decimals", "dates, H:m"]);
});

test("a list of numbers is a table, and prose, noise and binary records are not", () => {
  expect(columnsOf(lines(100, (row) => 1000 + row))).toMatchObject([{ holds: "integers" }]);
  for (const input of [
    sampleText(50_000),
    random.bytes(50_000),
    lines(500, (row) => `\x03\x02\t${row}\x01`),
  ]) {
    expect(looksLikeTable(input)).toBe(false);
    expect(Buffer.compare(splitColumns(input), bytesOf([0], input))).toBe(0);
  }
});

test("odd fields come back byte for byte, among regular ones of every kind", () => {
  const odd = [
    ...[
      "",
      "-",
      "-0",
      "-0.0",
      "+1",
      "007",
      "-007.50",
      "1.",
      ".5",
      "1e-7",
      "1,5",
      "0.30000000000000004",
      "NaN",
    ],
    ...[
      "562949953421311",
      "-99999999999999",
      "9".repeat(40),
      "2023-02-30",
      "0001-01-01",
      "9999-99-99",
      "24:60",
    ],
    ...[
      '"',
      '""',
      '"a,b"',
      '"a\nb"',
      '"a"b',
      'a"b',
      "\r",
      "\n",
      ",",
      ",,,,,,",
      "\x00\x01\x02\x03",
      "\xff\xfe",
      "1\x012",
    ],
  ];
  const kinds = [
    (row) => row,
    (row) => (row / 8 - 3).toFixed(3),
    () => random.float() * 1e6 - 5e5,
    () => pick([-1, 1]) * (99_999_999_999_999 - random.below(1000)),
    (row) => `"${String(row).padStart(5, "0")}"`,
    (row) => new Date((row - 30) * 1e10 + 7).toISOString(),
    (row) => new Date(row * 1e9).toLocaleDateString("en-US"),
    () => pick(["ash", "elm", "fir"]),
  ];
  let tables = 0;
  for (let trial = 0; trial < 300; trial++) {
    const fields = Array.from({ length: 1 + random.below(6) }, () => pick(kinds));
    const line = (row) =>
      fields.map((field) => (random.below(100) < trial % 20 ? pick(odd) : field(row))).join(",");
    const text = String(lines(10 + random.below(80), line, pick(["\n", "\r\n"]))) + pick(["", "\n"]);
    tables += Number(columnsOf(Buffer.from(text, pick(["utf8", "latin1", "utf16le"]))).length > 0);
  }
  expect(tables).toBeGreaterThan(200);
});

test("a table of over 255 columns, and one that is mostly empty lines, come back", () => {
  const wide = (row) => Array.from({ length: 300 }, (_, column) => (row * column) % 7).join(",");
  expect(columnsOf(lines(40, wide))).toHaveLength(255);
  expect(columnsOf(bytesOf(lines(200, wide), "\n".repeat(5000)))).toEqual([]);
});

test("the stage conforms", () => expect(checkCodec(columnsCodec)).toEqual([]));
