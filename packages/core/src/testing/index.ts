export { type CodecCheckSettings, checkCodec } from "./check-codec.js";
export { checkModel, type ModelCheckSettings } from "./check-model.js";
export type { ConformanceFailure } from "./findings.js";
export { conformanceSamples, type Sample, sampleText } from "./samples.js";
