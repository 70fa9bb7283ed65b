// The plugins that every run loads: those of BITLOOM_PLUGINS, and those of the user's list.
import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { describeError, systemCode, warn } from "../failure.js";

export const PLUGINS_VARIABLE = "BITLOOM_PLUGINS";

export interface StandingPlugin {
  /** An absolute path, a `file:` URL, or the name of a package that is installed beside the command. */
  readonly module: string;
  readonly source: "environment" | "list";
}

/** The colon of a `file:` URL separates nothing. */
const SEPARATOR = new RegExp(`(?<!(?:^|${delimiter})\\s*file)${delimiter}`);
const QUOTED = /^(["'])(.*)\1$/;
const HOME_PREFIX = /^~(?=[\\/])/;
const LITTLE_ENDIAN_MARK = "fffe";
const BIG_ENDIAN_MARK = "feff";

/** A relative path would lead into the current folder, so it counts as none. */
const ifAbsolute = (path: string | undefined): string | undefined =>
  path && isAbsolute(path) ? path : undefined;

function homeFolder(): string | undefined {
  try {
    return ifAbsolute(homedir());
  } catch {
    // A user of a container may have no entry in the password file.
    return undefined;
  }
}

function configurationFolder(): string | undefined {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const chosen =
    ifAbsolute(XDG_CONFIG_HOME) ?? (process.platform === "win32" ? ifAbsolute(APPDATA) : undefined);
  if (chosen) return chosen;
  const usual: Readonly<Record<string, string>> = {
    darwin: "Library/Application Support",
    win32: "AppData/Roaming",
  };
  const home = homeFolder();
  return home && join(home, usual[process.platform] ?? ".config");
}

/** Where the user's list is, or would be. A user with no home has no such place. */
export function listPath(): string | undefined {
  const folder = configurationFolder();
  return folder && join(folder, "bitloom", "plugins.txt");
}

function decodeList(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === LITTLE_ENDIAN_MARK ? "utf-16le" : mark === BIG_ENDIAN_MARK ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // It is refused below, like any other file that is not text.
  }
  throw new Error("it is not text in UTF-8. Save it so, or delete it and add the plugins again.");
}

/** The lines of the list, comments included. */
export function readLines(path: string): string[] {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    if (!stats.isFile()) throw new Error("it is not a regular file.");
    const text = decodeList(readFileSync(path)).trimEnd();
    return text === "" ? [] : text.split(/\r\n?|\n/);
  } catch (cause) {
    // Such as a home of /dev/null, which services have.
    if (systemCode(cause) === "ENOTDIR") return [];
    throw new Error(`cannot read the list of plugins, ${path}: ${describeError(cause)}`, { cause });
  }
}

/** The module that a line names, if it is not empty or a comment. */
export function moduleOf(line: string): string | undefined {
  const text = line.trim();
  if (text === "" || text.startsWith("#")) return undefined;
  const module = text.replace(QUOTED, "$2");
  return HOME_PREFIX.test(module) ? (homeFolder() ?? "~") + module.slice(1) : module;
}

export function entriesOf(lines: readonly string[], source: StandingPlugin["source"]): StandingPlugin[] {
  return [...new Set(lines.flatMap((line) => moduleOf(line) ?? []))].map((module) => ({ module, source }));
}

export function environmentPlugins(): StandingPlugin[] {
  return entriesOf(process.env[PLUGINS_VARIABLE]?.split(SEPARATOR) ?? [], "environment");
}

/** In the order in which they load. A list that cannot be read is a warning. */
export function standingPlugins(): StandingPlugin[] {
  const path = listPath();
  try {
    return [...environmentPlugins(), ...entriesOf(path ? readLines(path) : [], "list")];
  } catch (error) {
    warn(describeError(error));
    return environmentPlugins();
  }
}
