export { runmixCodec as default } from "../../runmix/codec.js";
