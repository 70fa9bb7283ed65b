export { encodeBzip2Block as default } from "@bitloom/formats";
