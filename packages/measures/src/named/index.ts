export { baselines } from "./baselines.js";
export { type RateBound, rateBound } from "./bounds.js";
export { type ChannelKind, type ChannelLimit, namedChannels } from "./channels.js";
export { type DensityKind, type KnownDensity, namedDensities } from "./densities.js";
export { type Named, numbersOf } from "./options.js";
export { type Curve, covarianceCurve, discreteCurve, namedSources, type SourceKind } from "./sources.js";
