import { gzipSync } from "node:zlib";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { swept } from "../../../../test/sweep.fixture.js";
import { workspace } from "../command.fixture.js";

const files = {
  a: "first",
  m: "second",
  "m.blm": compress(Buffer.from("precious")),
  "m.blm.blm": compress(Buffer.from("other")),
  "m.gz": gzipSync("rival"),
  "table.csv": "0.9,0.1\n0.1,0.9\n",
};

test.each(
  swept(
    [
      ["", "-f a m m.blm", "same file as the input m.blm"],
      ["", "-f m.blm m", "same file"],
      ["", "-df m.blm.blm ./m.blm", "same file"],
      ["ln m.blm link", "-f a m link", "same file as the input link"],
      ["ln -s m.blm link", "-f a m link", "same file as the input link"],
      ["ln -s m link", "-f m -o link", "same file"],
      ["", "-f m - < m.blm", "same file as standard input"],
      ["", "-f -o m < m", "same file as standard input"],
      ["", "-c a m >> m", "standard output is the same file"],
      ["", "< m 1<> m", "standard output is the same file"],
      ["", "m -o /dev/fd/3 3>> m", "same file"],
      ["", "-df --rm m.gz ./m.blm", "would both be written"],
      ["", "test m.gz m.blm >> m.blm", "same file"],
      ["", "info m.blm >> m.blm", "same file"],
      ["", "compare m -p store >> m", "same file"],
      ["", "noise m --channel bsc:p=0.1 >> m", "same file"],
      ["ln table.csv link", "noise m --channel matrix:file=table.csv --soft -f -o link", "same file"],
      ["ln -s m link", "analyze link -f --plot m", "same file"],
      ["", "capacity table.csv -f --plot table.csv", "same file"],
    ],
    2,
  ),
)("%s; bitloom %s is refused before anything is written", (setup, line, cause) => {
  const { shell, list, read } = workspace(files);
  shell(setup || ":");
  const contents = () => list().map((name) => [name, read(name)]);
  const before = contents();
  expect(shell(`bitloom ${line}`)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(contents()).toEqual(before);
});

test("standard output may be an input as long as nothing goes to it, and a device may be both", () => {
  const { shell } = workspace({ a: "first", log: "" });
  expect(shell("bitloom a log > log && bitloom < /dev/null > /dev/null")).toMatchObject({
    status: 0,
    stderr: "",
  });
});
