/** The formats whose own tools take -0, or -10 and up. */
const WIDE_FORMAT = /(^| )--format[ =](zstd|brotli|lz4)( |$)/;
/** Such a level, perhaps among flags that take no value. */
const WIDE_LEVEL = /^-([cdfknqrtvz]*)(0|\d\d+)([cdfknqrtvz]*)$/;

/** Spells out a level such as -19, which would otherwise be read as -1 and then -9. */
export function spellLevels(words: readonly string[]): readonly string[] {
  if (!WIDE_FORMAT.test(words.join(" "))) return words;
  return words.flatMap((word, index) => {
    const [, before, level, after] = WIDE_LEVEL.exec(word) ?? [];
    const isValue = /^(-[a-z]*[oST]|--(output|suffix|threads|flush-timeout))$/.test(words[index - 1] ?? "");
    if (level === undefined || isValue) return [word];
    return [`--level=${level}`, ...Array.from(before + after, (letter) => `-${letter}`)];
  });
}
