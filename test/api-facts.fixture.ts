// Reads the reports in a folder like api/ as a flat set of facts, each of which a program may rely on. Types are
// followed through their names, so a declaration may move, be renamed in private or be widened, and lose no fact.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

/** Enough steps for `compress(1).pool.run`. Whatever lies deeper has a name, and so facts, of its own. */
const DEPTH = 4;
/** What a list of any length counts as. */
const MANY_OPERANDS = 5;
const REEXPORT = /^(\w+) from ([\w-]+)$/gm;

/** The text of each report in a folder, by the name of its package's folder. */
export function readReports(folder) {
  return Object.fromEntries(
    readdirSync(folder).map((file) => [file.slice(0, -4), readFileSync(`${folder}/${file}`, "utf8")]),
  );
}

function declarationsOf(text) {
  const source = text
    .replace(REEXPORT, "")
    .replace(/^default /gm, "")
    .replace(/^(?=const|function|class|abstract)/gm, "declare ");
  return ts
    .createSourceFile("report.d.ts", source, ts.ScriptTarget.Latest, true)
    .statements.flatMap((node) => (ts.isVariableStatement(node) ? node.declarationList.declarations : node))
    .filter((node) => node.name);
}

/** The entry points of a package, with what each declares, and the names that it takes from other packages. */
function entriesOf(report) {
  return report
    .split(/^== /m)
    .slice(1)
    .map((section) => {
      const [specifier, ...lines] = section.split("\n");
      const [exported, mentioned = ""] = lines.join("\n").split("-- mentioned, not exported");
      return {
        specifier,
        exported: declarationsOf(exported),
        mentioned: declarationsOf(mentioned),
        defaultName: /^default \w+ (\w+)/m.exec(exported)?.[1],
        borrowed: [...exported.matchAll(REEXPORT)].map(([, name, from]) => ({ name, from })),
      };
    });
}

const isStatic = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);
const isHidden = (node) =>
  (node.name && ts.isPrivateIdentifier(node.name)) ||
  node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);
const isValue = (node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);

/** The facts of the packages' reports: "bitloom compress", "bitloom compress(1).pipeline" and so on. */
export function libraryFacts({ cli: _, ...reports }) {
  const packages = Object.entries(reports).map(([name, report]) => [name, entriesOf(report)]);
  const homes = new Map();
  const byName = new Map();
  for (const [home, entries] of packages)
    for (const node of entries.flatMap(({ exported, mentioned }) => [...exported, ...mentioned])) {
      homes.set(node.getSourceFile(), home);
      byName.set(node.name.text, [...(byName.get(node.name.text) ?? []), node]);
    }
  const homeOf = (node) => homes.get(node.getSourceFile());

  /** A report does not say where a name was imported from, so one of another package may be any of that name. */
  function lookUp(name, home) {
    const all = byName.get(name) ?? [];
    const own = all.filter((node) => homeOf(node) === home);
    return own.length > 0 ? own : all;
  }

  function ofReference(node, depth, open) {
    const name = (node.typeName ?? node.expression ?? node.exprName ?? node.qualifier)?.getText();
    const [first, second] = node.typeArguments ?? [];
    if (name === "Omit" || name === "Pick") {
      const keys = factsOf(second, 1, open).map((fact) => JSON.parse(fact.slice("=".length)));
      const isNamed = (fact) => keys.includes(/^\.(\w+)/.exec(fact)?.[1]);
      return factsOf(first, depth, open).filter((fact) => isNamed(fact) === (name === "Pick"));
    }
    const found = lookUp(name, homeOf(node));
    if (found.length === 0) return (node.typeArguments ?? []).flatMap((type) => factsOf(type, depth, open));
    return found.flatMap((target) =>
      open.includes(target) ? [] : factsOf(target, depth, [...open, target]),
    );
  }

  function ofSignature({ parameters, type }, depth, open) {
    const least = parameters.filter((one) => !one.questionToken && !one.dotDotDotToken).length;
    const counts = Array.from({ length: parameters.length - least + 1 }, (_, more) => least + more);
    return [
      ...counts.map((count) => ` takes ${count}`),
      ...parameters.flatMap((one, index) =>
        factsOf(one.type, depth - 1, open).map((fact) => `(${index})${fact}`),
      ),
      ...factsOf(type, depth - 1, open).map((fact) => `()${fact}`),
    ];
  }

  function ofMember(member, depth, open) {
    if (isHidden(member) || ts.isIndexSignatureDeclaration(member)) return [];
    const name = member.name ? `.${isStatic(member) ? "static " : ""}${member.name.getText()}` : "";
    const isCalled = ts.isFunctionLike(member) && !ts.isAccessor(member);
    const inner = isCalled ? ofSignature(member, depth - 1, open) : factsOf(member.type, depth - 1, open);
    return ["", ...inner].map((fact) => name + fact);
  }

  /** What follows a name in each of its facts. `open` holds the declarations that are being followed. */
  function factsOf(node, depth, open) {
    if (!node || depth <= 0) return [];
    if (ts.isLiteralTypeNode(node)) return [`=${node.getText()}`];
    if (ts.isFunctionLike(node)) return ofSignature(node, depth, open);
    const references = [
      ts.isTypeReferenceNode,
      ts.isExpressionWithTypeArguments,
      ts.isTypeQueryNode,
      ts.isImportTypeNode,
    ];
    if (references.some((is) => is(node))) return ofReference(node, depth, open);
    const bases = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
    const parts = [...bases, ...(node.types ?? node.elements ?? []), node.type, node.elementType];
    return [
      ...parts.flatMap((part) => factsOf(part, depth, open)),
      ...(node.members ?? []).flatMap((member) => ofMember(member, depth, open)),
    ];
  }

  const facts = new Set();
  for (const { specifier, exported, borrowed, defaultName } of packages.flatMap(([, entries]) => entries)) {
    const named = [
      ...exported.map((node) => [node.name.text, node]),
      ...exported.filter((node) => node.name.text === defaultName).map((node) => ["default", node]),
      ...borrowed.flatMap(({ name, from }) => lookUp(name, from).map((node) => [name, node])),
    ];
    for (const [name, node] of named) {
      // A default export is listed under its name in the source, which is no export unless it is listed again.
      if (name === defaultName && exported.filter((other) => other.name.text === name).length === 1) continue;
      for (const fact of ["", ...(isValue(node) ? [" is a value"] : []), ...factsOf(node, DEPTH, [node])])
        facts.add(`${specifier} ${name}${fact}`);
    }
  }
  return facts;
}

/** The facts of the command's report: "bitloom compress", "bitloom compress -p VALUE" and so on. */
export function commandFacts({ cli }) {
  const facts = new Set();
  let command = "";
  for (const line of cli.trim().split("\n")) {
    const usage = /^Usage: ((?:[\w-]+ ?)+)(?:\[options\] ?)?(.*)/.exec(line);
    if (usage) {
      command = usage[1].trim();
      const operands = usage[2].split(" ").filter(Boolean);
      const least = operands.filter((operand) => operand.startsWith("<")).length;
      const most = usage[2].includes("...") ? MANY_OPERANDS : operands.length;
      for (let count = least; count <= most; count++) facts.add(`${command} takes ${count}`);
    } else {
      const forms = /</.test(line) ? [" VALUE"] : /\[/.test(line) ? ["", " VALUE"] : [""];
      for (const flag of line.match(/(?<= )--?[\w-]+/g))
        for (const form of forms) facts.add(`${command} ${flag}${form}`);
    }
  }
  return facts;
}

/** The facts that were true and no longer are. Of a name that is gone, only the name is given. */
export function lostFacts(released, current) {
  const lost = [...released].filter((fact) => !current.has(fact));
  const gone = new Set(lost);
  const follows = (fact) => [...fact.matchAll(/[ .(=]/g)].some(({ index }) => gone.has(fact.slice(0, index)));
  return lost.filter((fact) => !follows(fact));
}
