// With no command, flags such as -d choose one, as they choose a mode in gzip, xz and zstd.

/** The short flags that take a value, which is the rest of their word or else the next word. */
const WITH_VALUE = /[DopST]/;
const LONG_WITH_VALUE: readonly string[] = [
  "--output",
  "--pipeline",
  "--suffix",
  "--plugin",
  "--patch-from",
  "--dictionary",
];

/** The words that may be flags: those before any `--`. */
export function beforeOperands(words: readonly string[]): readonly string[] {
  return words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
}

/** The flags among the words, with groups such as -dc taken apart and values left out. */
export function flagsOf(words: readonly string[]): string[] {
  const flags: string[] = [];
  let isValue = false;
  for (const word of beforeOperands(words)) {
    if (isValue || !word.startsWith("-")) isValue = false;
    else if (word.startsWith("--")) {
      flags.push(word);
      isValue = LONG_WITH_VALUE.includes(word);
    } else {
      const [letters] = word.slice(1).split(WITH_VALUE);
      flags.push(...Array.from(letters, (letter) => `-${letter}`));
      isValue = letters.length === word.length - 2;
    }
  }
  return flags;
}

/** The command that the flags ask for. A -z cancels those before it, and of the rest -l beats -t, which beats -d. */
export function chooseMode(words: readonly string[]): string {
  const all = flagsOf(words);
  const flags = all.slice(all.findLastIndex((flag) => flag === "-z" || flag === "--compress") + 1);
  const has = (...names: string[]): boolean => names.some((name) => flags.includes(name));
  if (has("-l", "--list")) return "info";
  if (has("-t", "--test")) return "test";
  return has("-d", "--decompress") ? "decompress" : "compress";
}
