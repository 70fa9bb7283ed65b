// What the preset `default` needs of this package, without zod and without the other transforms.

export { bareBurrowsWheelerCodec } from "../burrows-wheeler/bare-codec.js";
