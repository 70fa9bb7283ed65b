import { compress } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "../command.fixture.js";

test("compare sets real sizes beside the entropy", () => {
  const data = Buffer.from("aabc".repeat(1000));
  const [report] = workspace({ data }).run("compare data -p huffman -p default --json").json();
  expect(report).toMatchObject({ bytes: 4000, entropy: 1.5 });
  expect(report.results).toMatchObject(
    ["huffman", "default"].map((pipeline) => ({
      pipeline,
      verified: true,
      size: compress(data, { pipeline }).length,
    })),
  );
});
