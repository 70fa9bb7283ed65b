export { reedSolomonCodec as default } from "../../reed-solomon/codec.js";
