/** A word that a POSIX shell passes on unchanged. */
function quote(word: string): string {
  return /^[\w+,./:=@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The command that makes the same file. */
export function commandFor(name: string, pipeline: string, protect: number | undefined): string {
  const path = name.startsWith("-") ? `./${name}` : name;
  return [
    "bitloom",
    "compress",
    "-p",
    quote(pipeline),
    ...(protect ? ["--protect", protect] : []),
    quote(path),
  ].join(" ");
}

/** The TypeScript that makes the same file. */
export function programFor(pipeline: string, protect: number | undefined): string {
  const options = `{ pipeline: ${JSON.stringify(pipeline)}${protect ? `, protect: ${protect}` : ""} }`;
  return `import { compress, decompress } from "bitloom";\n\nconst file = compress(bytes, ${options});\nconst restored = decompress(file);`;
}
