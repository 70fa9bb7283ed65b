import { existsSync, readFileSync } from "node:fs";
import { machine } from "node:os";
import { basename } from "node:path";
import { bitloom, native } from "../contenders.js";
import { compareByFile } from "../presets/by-file.js";
import type { Suite } from "../suite.js";

const PROGRAMS = ["bash", "git", "gpg", "ls", "perl", "tar"];
const LIBRARIES = ["c.so.6", "crypto.so.3", "m.so.6", "sqlite3.so.0", "stdc++.so.6", "xml2.so.2"];

/** Those of a dozen common programs and libraries that this system has, where Debian keeps them. */
function systemFiles(): { name: string; bytes: Uint8Array }[] {
  const paths = [
    ...PROGRAMS.map((name) => `/usr/bin/${name}`),
    ...LIBRARIES.map((name) => `/usr/lib/${machine()}-linux-gnu/lib${name}`),
  ];
  return paths.filter(existsSync).map((path) => ({ name: basename(path), bytes: readFileSync(path) }));
}

const suite: Suite = {
  summary: "default beside xz -9 on programs: the files given, or else a dozen of the system's",
  needsFiles: false,
  run({ corpora }) {
    const files = corpora.length > 0 ? corpora.flatMap((corpus) => corpus.files) : systemFiles();
    if (files.length === 0) throw new Error("none of the usual programs is here. Give a folder of some.");
    compareByFile(
      [native("xz -9", "xz -9 -T1", "xz -d"), bitloom("default"), bitloom("rep+bwt+runmix")],
      files,
    );
  },
};
export default suite;
