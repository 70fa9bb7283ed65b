export { shuffleCodec as default } from "../../shuffle/codec.js";
