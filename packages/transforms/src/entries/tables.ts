/**
 * How the presets know a table. It is apart from `bare`, so that the bundle for `default` goes without it.
 *
 * @internal
 * @module
 */
export { looksLikeTable } from "../columns/dialect.js";
