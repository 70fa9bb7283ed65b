import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { workspace } from "../command.fixture.js";
import { decodeName, nativePath } from "./names.js";

test("any bytes come back from a name, and text is left as it is", () => {
  const piece = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.string({ unit: "binary" }).map(Buffer.from));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      return bytes.equals(Buffer.from(nativePath(decodeName(bytes))));
    }),
    { seed: 1 },
  );
  expect(nativePath(decodeName(Buffer.from("é💀\ufffd")))).toBe("é💀\ufffd");
});

test.runIf(process.platform === "linux")("a name that is not UTF-8 keeps its bytes", () => {
  const { shell, path } = workspace();
  const script = `name=$'caf\\xe9'; mkdir $name; echo hi > $name/$name
    bitloom --rm $name/$name && bitloom -dr $name && bitloom $name/$name -o $name/$'\\xff' && bitloom -t $name/$'\\xff'`;
  expect(shell(script)).toMatchObject({ status: 0, stderr: "", stdout: "caf\\xe9/\\xff: clean, 3 bytes\n" });
  const names = readdirSync(nativePath(path("caf\udce9")), "latin1");
  expect(names.sort()).toEqual(["caf\xe9", "caf\xe9.blm", "\xff"]);
});

test("a name whose bytes were replaced before the command got it is not passed over in silence", () => {
  const { run } = workspace({ a: "hi" });
  expect(run(["caf\ufffd"])).toMatchObject({ status: 1, stderr: expect.stringContaining("not UTF-8") });
  expect(run(["a", "-o", "caf\ufffd"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("not UTF-8"),
  });
});

test("an output named like another format gets a warning", () => {
  const { run } = workspace({ a: "hi" });
  expect(run("a -o a.gz")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/\.blm.*--format gzip/),
  });
  for (const line of ["-f -o a.gz --format gzip", "-o b.blm", "-o b.bin"])
    expect(run(`a ${line}`).stderr).toBe("");
});
