export { tunstallCodec as default } from "../../tunstall/codec.js";
