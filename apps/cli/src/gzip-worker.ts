export { deflateBlock as default } from "./formats/standard/gzip-block.js";
