export type { Decoded, DecodeSettings } from "./decoded.js";
export { default } from "./plugin.js";
export type { ColumnReport } from "./reed-solomon/columns.js";
export type { ReedSolomonSettings } from "./reed-solomon/parameters.js";
export { type ColumnSettings, ReedSolomon } from "./reed-solomon/reed-solomon.js";
