import { useSyncExternalStore } from "react";

// The page's state lives after the # of its address, which browsers never send to a server.

/** Browsers limit how often the address may change, and a slider changes faster. */
const WRITE_DELAY_MS = 150;

let params = new URLSearchParams(location.hash.slice(1));
let timer: ReturnType<typeof setTimeout> | undefined;
const listeners = new Set<() => void>();

function notify(): void {
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

addEventListener("hashchange", ({ newURL }) => {
  clearTimeout(timer);
  // A write that was due may have come between the link and this event.
  if (location.href !== newURL) history.replaceState(null, "", newURL);
  params = new URLSearchParams(location.hash.slice(1));
  notify();
});

/** The address of the present state, with some changes. `undefined` removes a value. */
export function addressWith(changes: Readonly<Record<string, string | undefined>>): string {
  const changed = new URLSearchParams(params);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) changed.delete(name);
    else changed.set(name, value);
  }
  return `#${changed}`;
}

export function setParams(changes: Readonly<Record<string, string | undefined>>): void {
  const address = addressWith(changes);
  params = new URLSearchParams(address.slice(1));
  clearTimeout(timer);
  timer = setTimeout(() => history.replaceState(null, "", address), WRITE_DELAY_MS);
  notify();
}

/** Like `useState` for text, but kept in the address, so that a link reproduces it. */
export function useParam(name: string, initial: string): [string, (value: string) => void] {
  const value = useSyncExternalStore(subscribe, () => params.get(name));
  return [value ?? initial, (next) => setParams({ [name]: next })];
}

/** Changes whenever any of the state does. */
export function useAddress(): string {
  return useSyncExternalStore(subscribe, () => String(params));
}
