import { useSyncExternalStore } from "react";

/** What is too large or too private for the address. It lasts from view to view, until the page is closed. */
interface Kept {
  /** The input of Pipeline and Compare. */
  readonly input?: File;
  /** The file to restore. */
  readonly archive?: File;
  readonly dictionary?: File;
  /** The older file that a patch is made against. */
  readonly base?: File;
  readonly messages?: string | File;
}

let kept: Kept = {};
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function keep(changes: Kept): void {
  kept = { ...kept, ...changes };
  for (const listener of listeners) listener();
}

/** Like `useState`, but shared by every view. */
export function useKept<Name extends keyof Kept>(name: Name): [Kept[Name], (value: Kept[Name]) => void] {
  return [useSyncExternalStore(subscribe, () => kept[name]), (value) => keep({ [name]: value })];
}
