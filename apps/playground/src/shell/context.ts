import type { CatalogEntry } from "../catalog.js";

/** What the page gives each view. */
export interface ViewProps {
  readonly catalog: readonly CatalogEntry[];
}
