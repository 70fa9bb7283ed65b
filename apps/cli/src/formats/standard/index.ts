import type { FileFormat } from "../format.js";

export const STANDARD_FORMATS: readonly FileFormat[] = [];
