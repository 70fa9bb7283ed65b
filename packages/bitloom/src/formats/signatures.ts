// Every entry that reads files bundles this, so it only tells the formats apart. Their code is in coders.ts.

/** How to tell a kind of compressed file other than .blm. */
export interface FormatSignature {
  /** Its name in `format` and `--format`. */
  readonly name: string;
  /** What its first bytes match, written in hexadecimal. Absent if it has no magic number. */
  readonly magic?: RegExp;
  /** Each suffix that it goes by, and what replaces that when decompressing. The first is the usual one. */
  readonly suffixes: Readonly<Record<string, string>>;
  /** Set if Bitloom reads it but does not write it. */
  readonly readOnly?: boolean;
  /** For a format that Bitloom only recognises, the command that reads it. */
  readonly tool?: string;
}

export const FORMAT_SIGNATURES: readonly FormatSignature[] = [
  { name: "gzip", magic: /^1f8b/, suffixes: { ".gz": "", ".tgz": ".tar", ".bgz": "" } },
  { name: "bzip2", magic: /^425a68/, suffixes: { ".bz2": "", ".tbz2": ".tar", ".tbz": ".tar" } },
  { name: "z", magic: /^1f9d/, suffixes: { ".Z": "", ".taz": ".tar" } },
  // zlib has no magic number. These are its headers for the usual 32 KiB window.
  { name: "zlib", magic: /^78(01|5e|9c|da)/, suffixes: { ".zz": "", ".zlib": "" } },
  { name: "xz", magic: /^fd377a585a00/, suffixes: { ".xz": "", ".txz": ".tar" }, readOnly: true },
  // The second form is a skippable frame, with which pzstd starts.
  { name: "zstd", magic: /^(2[2-8]b52ffd|5.2a4d18)/, suffixes: { ".zst": "", ".tzst": ".tar" } },
  { name: "lz4", magic: /^(04224d18|02214c18)/, suffixes: { ".lz4": "" } },
  { name: "brotli", suffixes: { ".br": "" } },
  { name: "zip", magic: /^504b(0304|0506|0708)/, suffixes: { ".zip": "", ".jar": "" }, tool: "unzip" },
  { name: "7z", magic: /^377abcaf271c/, suffixes: { ".7z": "" }, tool: "7z x" },
  { name: "rar", magic: /^526172211a07/, suffixes: { ".rar": "" }, tool: "unrar x" },
  { name: "lzip", magic: /^4c5a4950/, suffixes: { ".lz": "" }, tool: "lzip -d" },
  { name: "lzma", magic: /^5d0000/, suffixes: { ".lzma": "" }, tool: "xz -d" },
  { name: "lzop", magic: /^894c5a4f00/, suffixes: { ".lzo": "" }, tool: "lzop -d" },
  { name: "bzip3", magic: /^425a337631/, suffixes: { ".bz3": "" }, tool: "bzip3 -d" },
  { name: "zpaq", magic: /^376b5374/, suffixes: { ".zpaq": "" }, tool: "zpaq x" },
];

/** No magic number is longer than this. */
export const HEAD_SIZE: number = 16;

/** The format of a file that starts with these bytes, unless it is .blm or unknown. */
export function detectFormat(head: Uint8Array): FormatSignature | undefined {
  const digits = Array.from(head.subarray(0, HEAD_SIZE), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
  return FORMAT_SIGNATURES.find(({ magic }) => magic?.test(digits));
}

/** The format that a file's suffix stands for, in either case. */
export function formatOfName(fileName: string): FormatSignature | undefined {
  const lower = fileName.toLowerCase();
  return FORMAT_SIGNATURES.find(({ suffixes }) =>
    Object.keys(suffixes).some((suffix) => lower.endsWith(suffix.toLowerCase())),
  );
}
