/**
 * What `bitloom/node` exports as `diskFolder`, apart from the pool.
 *
 * @internal
 * @module
 */
export { diskFolder } from "./folder.js";
