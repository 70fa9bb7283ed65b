import type { Listing } from "@bitloom/registry";
import { registry } from "../registry.js";

export interface CatalogEntry extends Listing {
  readonly usesModel: boolean;
  readonly thirdParty: boolean;
}

/** Everything that the page knows of codecs. */
export function describeRegistry(): CatalogEntry[] {
  return registry.list().map((listing) => {
    const entry =
      listing.role === "model" ? undefined : registry.codecs.find(({ codec }) => codec.id === listing.id);
    return { ...listing, usesModel: entry?.codec.usesModel ?? false, thirdParty: entry?.trusted === false };
  });
}
