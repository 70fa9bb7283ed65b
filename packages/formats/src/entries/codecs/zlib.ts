export { zlibCodec as default } from "../../deflate/codec.js";
