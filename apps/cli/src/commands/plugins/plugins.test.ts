import { once } from "node:events";
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

const TEXT = "to be or not to be ".repeat(2000);
const plugin = (
  name,
  id = `${name}/flip`,
  summary = "",
) => `const flip = (input) => input.map((byte) => byte ^ 1);
  export default { name: "${name}", codecs: [{ id: "${id}", role: "transform", summary: "${summary}", encode: flip, decode: flip }] };`;
const saying = (status, words) => ({ status, stderr: expect.stringMatching(words) });
const SILENT = { status: 0, stderr: "" };

function setUp(files = {}, listed = undefined) {
  const space = workspace();
  const list = join(space.configuration, "bitloom/plugins.txt");
  const put = (path, content) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  };
  for (const [name, content] of Object.entries({ text: TEXT, ...files })) put(space.path(name), content);
  if (listed) put(list, listed.map((name) => `${space.path(name)}\n`).join(""));
  const lines = () => readFileSync(list, "utf8").match(/^[^#\n].*/gm) ?? [];
  return { ...space, put, listPath: list, lines };
}

test("an added plugin works from any folder, on threads and under tar, until it is removed", () => {
  const { run, shell, path } = setUp({ "a.mjs": plugin("a"), "other/keep": "" });
  expect(run("plugins add a.mjs ./a.mjs --json").json()).toEqual([
    { name: "a", module: path("a.mjs"), source: "list", status: "loaded", ids: ["a/flip"] },
  ]);
  const script = `cd other && tar -I "node $BITLOOM -p a/flip+fast -T2 --block-size 8K" -cf ../t.blm -C .. text &&
    tar -I "node $BITLOOM" -xOf ../t.blm`;
  expect(shell(script)).toMatchObject({ ...SILENT, stdout: TEXT });
  expect(run("plugins remove a").stdout).toBe(`Removed ${path("a.mjs")}.\n`);
  expect(run("test t.blm")).toMatchObject(saying(1, /unknown codec "a\/flip"/));
});

test("a package is kept as its folder, so that an upgrade may move its entry", () => {
  const manifest = (entry) => JSON.stringify({ name: "@lab/p", type: "module", exports: entry });
  const { run, write, path, lines } = setUp({
    "node_modules/@lab/p/package.json": manifest("./old.js"),
    "node_modules/@lab/p/old.js": plugin("lab"),
    "node_modules/@lab/p/new.js": plugin("lab", "lab/new"),
  });
  run("plugins add @lab/p");
  expect(lines()).toEqual([path("node_modules/@lab/p")]);
  write("node_modules/@lab/p/package.json", manifest("./new.js"));
  expect(run("plugins list").stdout).toMatch(/ids +lab\/new\n/);
  rmSync(path("node_modules"), { recursive: true });
  expect([run("plugins remove @lab/p").status, lines()]).toEqual([0, []]);
});

test("nothing is loaded because of the current folder", () => {
  const trap = 'console.error("LOADED"); export default { name: "trap" };';
  const { shell, put, listPath, path } = setUp({
    "trap.mjs": trap,
    "node_modules/trap/package.json": '{ "main": "index.mjs" }',
    "node_modules/trap/index.mjs": trap,
  });
  for (const folder of ["bitloom", ".config/bitloom"]) put(path(`${folder}/plugins.txt`), path("trap.mjs"));
  put(listPath, "trap.mjs\n./trap.mjs\ntrap\n");
  const { status, stderr } = shell(`BITLOOM_PLUGINS=trap.mjs:./trap.mjs:trap:. bitloom -c text &&
    XDG_CONFIG_HOME=. HOME=. bitloom -c text`);
  expect([status, stderr.match(/current folder is never searched/g).length]).toEqual([0, 7]);
  expect(stderr).not.toContain("LOADED");
});

test("a listed plugin that no longer loads is a warning, and the others still work", () => {
  const files = {
    "throws.mjs": 'throw new Error("broken");',
    "clash.mjs": plugin("clash", "huffman"),
    "channel.mjs": 'export default { name: "channel", channels: [{ id: "bsc" }] };',
    "a.mjs": plugin("a"),
  };
  const { run } = setUp(files, ["gone.mjs", ...Object.keys(files)]);
  const compress = "-c text -p a/flip+fast -T2 --block-size 8K";
  expect(run(compress)).toMatchObject(
    saying(0, /gone.mjs.*no such file.*throws.mjs.*broken.*clash.mjs.*already has/s),
  );
  expect(run(`${compress} -q`)).toMatchObject(SILENT);
  expect(run("noise text --channel bsc:p=0")).toMatchObject(saying(0, /channel.mjs was left out/));
  expect(
    run("plugins list --json")
      .json()
      .map(({ status }) => status),
  ).toEqual([...Array(4).fill("failed"), "loaded"]);
});

test("of copies of a plugin, --plugin beats BITLOOM_PLUGINS, which beats the list", () => {
  const copies = ["flag", "variable", "list"].map((name) => [
    `${name}.mjs`,
    plugin("a", "a/flip", `from the ${name}`),
  ]);
  const { shell } = setUp({ ...Object.fromEntries(copies), "more.mjs": plugin("a", "a/more") }, [
    "list.mjs",
    "more.mjs",
  ]);
  const script = `export BITLOOM_PLUGINS="file://$PWD/variable.mjs::$PWD/list.mjs"
    bitloom list && bitloom list a/flip --plugin flag.mjs --plugin ./flag.mjs`;
  expect(shell(script)).toMatchObject({
    ...SILENT,
    stdout: expect.stringMatching(/from the variable.*a\/more.*from the flag/s),
  });
});

test("add replaces another copy, and refuses what is faulty or clashes without changing the list", () => {
  const { run, path, lines } = setUp(
    {
      "old.mjs": plugin("a"),
      "new.mjs": plugin("a"),
      "b.mjs": plugin("b", "a/flip"),
      "c.mjs": plugin("c"),
      "no.mjs": "",
    },
    ["old.mjs"],
  );
  expect(run("plugins add new.mjs").stdout).toContain(`It takes the place of ${path("old.mjs")}.`);
  expect(run("plugins add new.mjs").stdout).toContain("already listed");
  expect(run("plugins add b.mjs")).toMatchObject(saying(1, /would clash with .*new.mjs/));
  expect(run("plugins add c.mjs no.mjs")).toMatchObject(saying(1, /is not a plugin/));
  expect(run("plugins remove new.mjs nwe.mjs")).toMatchObject(saying(2, /nwe.mjs is not on the list/));
  expect(lines()).toEqual([path("new.mjs")]);
});

test("a list that was edited by hand keeps its other lines and stays a link; a damaged one is left alone", () => {
  const { run, write, read, path, listPath } = setUp({ "a b.mjs": plugin("a"), "c.mjs": plugin("c") }, []);
  rmSync(listPath);
  symlinkSync(path("mine.txt"), listPath);
  write("mine.txt", Buffer.from(`\ufeff# Mine\r\n\r\n "${path("a b.mjs")}" \r\n`, "utf16le"));
  expect(run("plugins add c.mjs")).toMatchObject(SILENT);
  expect(String(read("mine.txt"))).toBe(`# Mine\n\n "${path("a b.mjs")}"\n${path("c.mjs")}\n`);
  expect(lstatSync(listPath).isSymbolicLink()).toBe(true);
  expect(run("-c text -p a/flip+c/flip")).toMatchObject(SILENT);

  write("mine.txt", Buffer.of(200, 0, 7));
  expect(run("-c text")).toMatchObject(saying(0, /cannot read the list of plugins/));
  expect(run("plugins add c.mjs")).toMatchObject(saying(1, /not text in UTF-8/));
  expect([...read("mine.txt")]).toEqual([200, 0, 7]);
});

test("additions made at once are all kept, though a killed one left its lock", async () => {
  const names = ["a", "b", "c"];
  const { start, path, lines, listPath } = setUp(
    Object.fromEntries(names.map((name) => [`${name}.mjs`, plugin(name)])),
    [],
  );
  mkdirSync(`${listPath}.lock`);
  utimesSync(`${listPath}.lock`, 0, 0);
  await Promise.all(names.map((name) => once(start(`plugins add ${name}.mjs`), "exit")));
  expect(lines().sort()).toEqual(names.map((name) => path(`${name}.mjs`)));
  expect(readdirSync(dirname(listPath))).toEqual(["plugins.txt"]);
});

test("a file named plugins is still compressed", () => {
  const { run, list } = workspace({ plugins: TEXT });
  expect(run("plugins")).toMatchObject(saying(0, /"plugins" is taken as the file/));
  expect(list()).toEqual(["plugins", "plugins.blm"]);
});
