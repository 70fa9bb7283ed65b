import type { Listing } from "@bitloom/registry";

/** All that the page knows of a codec, a model or a preset. The build asks the registry for it. */
export interface CatalogEntry extends Listing {
  readonly usesModel: boolean;
  readonly thirdParty: boolean;
}
