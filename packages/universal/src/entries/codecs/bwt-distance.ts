export { bwtDistanceCodec as default } from "../../recency/bwt-distance.js";
