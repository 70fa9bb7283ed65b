export { CountingModel, type CountingRule, type CountingSettings } from "./counting/model.js";
export { CtwModel, type CtwSettings } from "./ctw/model.js";
export { decodeEnumerative, type EnumerativeOptions, encodeEnumerative } from "./enumerative/enumerative.js";
export { countWords, rankWord, unrankWord } from "./enumerative/ranking.js";
export { PpmModel, type PpmSettings } from "./ppm/model.js";
