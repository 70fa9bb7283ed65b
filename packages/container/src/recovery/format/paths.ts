import { decodeName, encodeName } from "@bitloom/core";

export const MAX_PATH_SIZE: number = 4096;

/** Why a path may not be recorded, if it may not. A backslash counts as a separator too, as it does on Windows. */
export function pathFault(path: string): string | undefined {
  if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return "is absolute";
  if (path.split(/[/\\]/).includes("..")) return 'climbs out of the folder with ".."';
  if (path.split("/").some((part) => part === "" || part === ".")) return 'has a part that is empty or "."';
  const bytes = encodeName(path);
  if (bytes.includes(0) || decodeName(bytes) !== path) return "has a character that no name can have";
  return bytes.length > MAX_PATH_SIZE ? `is longer than ${MAX_PATH_SIZE} bytes` : undefined;
}
