export { type ChannelKind, type ChannelLimit, namedChannels } from "./channels.js";
export { type Named, numbersOf } from "./options.js";
export { type Curve, covarianceCurve, discreteCurve, namedSources, type SourceKind } from "./sources.js";
