import { useSyncExternalStore } from "react";

/** The narrowest step of layout.css. */
const PHONE = matchMedia("(width < 42rem)");

function subscribe(listener: () => void): () => void {
  PHONE.addEventListener("change", listener);
  return () => PHONE.removeEventListener("change", listener);
}

export function useIsPhone(): boolean {
  return useSyncExternalStore(subscribe, () => PHONE.matches);
}
