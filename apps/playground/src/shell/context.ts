import type { CatalogEntry } from "../worker/catalog.js";

/** What the page gives each view. */
export interface ViewProps {
  readonly catalog: readonly CatalogEntry[];
  /** The user's file, which unlike the rest of the state cannot be part of a link. */
  readonly file: File | undefined;
  setFile(file: File | undefined): void;
}
