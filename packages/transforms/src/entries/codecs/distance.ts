export { distanceCodec as default } from "../../distance/codec.js";
