import type { Codec, Link, Options } from "@bitloom/core";

export type { Link };

/** A built-in code, which always has a link. */
export interface ChannelCodec extends Codec {
  link(options: Options): Link;
}
