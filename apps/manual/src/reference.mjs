// Writes the API reference into dist/, as Markdown: a page for each public name of each entry point.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  Application,
  Comment,
  Converter,
  PageEvent,
  ParameterReflection,
  ReflectionKind,
  TSConfigReader,
} from "typedoc";
import ts from "typescript";
import { REFERENCE_FOLDER, ROOT } from "./repository.mjs";

const INTERNAL_MODULE = /^\/\*\*(?:(?!\*\/)[\s\S])*@internal\s[\s*]*@module/;

/**
 * The entry points of a package. Those with a star each hold one codec or model, and are in the codec reference.
 * @param {string} folder
 * @returns {{ specifier: string, file: string, summary?: string }[]}
 */
function entriesOf(folder) {
  const { name, description, exports } = JSON.parse(
    readFileSync(join(ROOT, "packages", folder, "package.json"), "utf8"),
  );
  return Object.entries(exports)
    .filter(([path, target]) => target.types && !path.includes("*"))
    .map(([path, { types }]) => ({
      specifier: name + path.slice(1),
      summary: path === "." ? description : undefined,
      file: join(
        ROOT,
        "packages",
        folder,
        types.default.replace("/dist/", "/src/").replace(/\.d\.ts$/, ".ts"),
      ),
    }))
    .filter(({ file }) => !INTERNAL_MODULE.test(readFileSync(file, "utf8")));
}

// A name's page is under the first entry that exports it, so the packages that only pass names on come last.
const PASSING_ON = ["registry", "container", "bitloom"];
const entries = readdirSync(join(ROOT, "packages"))
  .sort((left, right) => PASSING_ON.indexOf(left) - PASSING_ON.indexOf(right))
  .flatMap(entriesOf);

/** @type {import("typedoc").TypeDocOptions & import("typedoc-plugin-markdown").PluginOptions} */
const options = {
  name: "API reference",
  entryPoints: entries.map(({ file }) => file),
  sortEntryPoints: false,
  tsconfig: join(ROOT, "apps/manual/tsconfig.reference.json"),
  out: REFERENCE_FOLDER,
  plugin: ["typedoc-plugin-markdown"],
  logLevel: "Warn",
  skipErrorChecking: true,
  excludeInternal: true,
  excludeExternals: true,
  excludeProtected: true,
  disableSources: true,
  readme: "none",
  groupOrder: ["Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "*"],
  validation: { invalidLink: true, notExported: false },
  entryFileName: "index",
  excludeScopesInPaths: true,
  hidePageHeader: true,
  sanitizeComments: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  pageTitleTemplates: { member: "{name}" },
  indexFormat: "table",
  parametersFormat: "table",
  classPropertiesFormat: "table",
  interfacePropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  propertyMembersFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};

const application = await Application.bootstrapWithPlugins(options, [new TSConfigReader()]);
application.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  const symbol = context.getSymbolFromReflection(reflection);
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? "";
  const entry = entries.find((candidate) => candidate.file === join(file));
  if (!symbol || !entry || !reflection.kindOf(ReflectionKind.Module)) return;
  reflection.name = entry.specifier;
  if (entry.summary) reflection.comment ??= new Comment([{ kind: "text", text: entry.summary }]);
  // With no type check, TypeDoc would take all the names that it cannot resolve for one and the same.
  for (const name of context.checker.getExportsOfModule(symbol))
    if (name.flags & ts.SymbolFlags.Alias && !context.checker.getAliasedSymbol(name).declarations)
      application.logger.error(`${entry.specifier} exports ${name.name}, whose declaration was not found.`);
});
// A parameter that is taken apart has no name of its own.
application.converter.on(Converter.EVENT_RESOLVE, (_context, reflection) => {
  if (reflection instanceof ParameterReflection && reflection.name === "__namedParameters")
    reflection.name = String(reflection.type).includes("Context") ? "context" : "options";
});
// A name that an entry passes on gets a line, and not a section.
application.renderer.on(PageEvent.END, (page) => {
  page.contents = page.contents
    ?.replace(/^## References$/m, "## Also exported here")
    .replace(/^### .*\n\nRe-exports (.*)\n(\n\*{3}\n\n)?/gm, "- $1\n");
});

const project = await application.convert();
if (project) {
  const sortKey = (/** @type {{ name: string }} */ { name }) => name.replace("@", "z");
  project.groups?.[0].children.sort((left, right) => sortKey(left).localeCompare(sortKey(right)));
  application.validate(project);
  await application.generateOutputs(project);
}
if (!project || application.logger.hasErrors() || application.logger.hasWarnings()) process.exitCode = 1;
