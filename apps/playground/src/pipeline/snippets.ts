/** How a file was made. The dictionary and the base are given by their names. */
export interface Recipe {
  readonly pipeline: string;
  readonly protect?: number;
  readonly dictionary?: string;
  readonly base?: string;
}

/** A word that a POSIX shell passes on unchanged. */
function quote(word: string): string {
  return /^[\w+,./:=@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

const pathOf = (name: string): string => quote(name.startsWith("-") ? `./${name}` : name);

/** The command that makes the same file. */
export function commandFor(name: string, { pipeline, protect, dictionary, base }: Recipe): string {
  return [
    `bitloom compress -p ${quote(pipeline)}`,
    protect && `--protect ${protect}`,
    dictionary && `-D ${pathOf(dictionary)}`,
    base && `--patch-from ${pathOf(base)}`,
    pathOf(name),
  ]
    .filter(Boolean)
    .join(" ");
}

/** The TypeScript that makes the same file. The asynchronous calls load whichever codecs a pipeline names. */
export function programFor({ pipeline, protect, dictionary, base }: Recipe): string {
  const both = [dictionary && "dictionary", base && "patchFrom"].filter(Boolean);
  const options = [`pipeline: ${JSON.stringify(pipeline)}`, protect && `protect: ${protect}`, ...both];
  return [
    'import { compressAsync, decompressAsync } from "bitloom/async";\n',
    `const file = await compressAsync(bytes, { ${options.filter(Boolean).join(", ")} });`,
    `const restored = await decompressAsync(file${both.length > 0 ? `, { ${both.join(", ")} }` : ""});`,
  ].join("\n");
}
