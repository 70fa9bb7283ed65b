// Writes api/: the declarations that each package exports, and the command's arguments and flags. With
// --check it writes nothing, and fails if the files differ, so that no change to the public API goes unseen.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";

/**
 * What the star in a path of declarations may stand for.
 * @param {string} pattern
 * @returns {string[]}
 */
function matchesOf(pattern) {
  if (!pattern.includes("*")) return [""];
  return readdirSync(dirname(pattern)).flatMap((name) => /^(.*)\.d\.ts$/.exec(name)?.[1] ?? []);
}

const packages = readdirSync("packages").map((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join("packages", folder, "package.json"), "utf8"));
  const entries = Object.entries(exports)
    .filter(([, target]) => target.types)
    .flatMap(([path, target]) => {
      const file = resolve("packages", folder, target.types.default);
      return matchesOf(file).map((match) => ({
        specifier: name + path.slice(1).replace("*", match),
        file: file.replace("*", match),
      }));
    });
  return { folder, entries };
});
const program = ts.createProgram(
  packages.flatMap(({ entries }) => entries.map(({ file }) => file)),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/**
 * @param {ts.Symbol} symbol
 * @returns {ts.Declaration[]}
 */
function declarationsOf(symbol) {
  return (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations ?? [];
}

/**
 * The exports of an entry point, then the package's unexported types that they mention.
 * @param {string} folder
 * @param {{ specifier: string, file: string }} entry
 * @returns {string}
 */
function describeEntry(folder, { specifier, file }) {
  const module = checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(file)));
  const exported = checker
    .getExportsOfModule(/** @type {ts.Symbol} */ (module))
    .sort((left, right) => (left.name < right.name ? -1 : 1));
  const isOwn = (/** @type {ts.Node} */ node) =>
    node.getSourceFile().fileName.includes(`/packages/${folder}/dist/`);
  const all = new Set(exported.flatMap(declarationsOf));
  const count = all.size;
  /** @type {(node: ts.Node) => void} */
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    for (const found of symbol ? declarationsOf(symbol) : [])
      if (isOwn(found) && found.parent && ts.isSourceFile(found.parent)) all.add(found);
    node.forEachChild(follow);
  };
  for (const declaration of all) if (isOwn(declaration)) follow(declaration);

  const print = (/** @type {ts.Declaration} */ node) =>
    (ts.isVariableDeclaration(node) ? "const " : "") +
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, "");
  const lines = exported.flatMap((symbol) =>
    declarationsOf(symbol).map((node) => {
      if (!isOwn(node))
        return `${symbol.name} from ${/packages\/([^/]+)/.exec(node.getSourceFile().fileName)?.[1]}`;
      return (symbol.name === "default" ? "default " : "") + print(node);
    }),
  );
  const mentioned = [...all].slice(count).map(print).sort();
  return [
    `== ${specifier}`,
    ...lines,
    ...(mentioned.length > 0 ? ["-- mentioned, not exported", ...mentioned] : []),
  ].join("\n");
}

/**
 * The usage line and the flags of a command, and of those under it.
 * @param {string[]} words
 * @returns {string[]}
 */
function describeCommand(words) {
  const help = execFileSync(process.execPath, ["apps/cli/dist/bitloom.js", ...words, "--help"], {
    encoding: "utf8",
  });
  const flags = help.match(/^ {2}-\D\S*(?: \S+)*?(?= {2}|$)/gm) ?? [];
  const names = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1].match(/(?<=^ {2})[a-z][\w-]*/gm) ?? [];
  return [
    help.split("\n")[0],
    ...flags,
    ...names.filter((name) => name !== "help").flatMap((name) => describeCommand([...words, name])),
  ];
}

const reports = [
  ...packages.map(({ folder, entries }) => [
    folder,
    entries.map((entry) => describeEntry(folder, entry)).join("\n\n"),
  ]),
  ["cli", describeCommand([]).join("\n")],
];
mkdirSync("api", { recursive: true });
for (const [name, report] of reports) {
  const path = `api/${name}.txt`;
  if (!process.argv.includes("--check")) writeFileSync(path, `${report}\n`);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== `${report}\n`) {
    console.error(
      `${path} is out of date. If the change keeps old programs working, run "npm run api" and commit it.`,
    );
    process.exitCode = 1;
  }
}
