import type { Corpus } from "../suite.js";

/** Reads a JSON file, by name, from the folders that the suite was given. */
export function readData<Data>(corpora: readonly Corpus[], name: string): Data {
  const file = corpora.flatMap(({ files }) => files).find((candidate) => candidate.name === name);
  if (!file) throw new Error(`this suite needs the folder that has ${name}.`);
  return JSON.parse(new TextDecoder().decode(file.bytes));
}
