import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { type Codec, defineCodec } from "@bitloom/core";
import { countVarints } from "../varints.js";
import { distanceCode, inverseDistanceCode } from "./transform.js";

/** The format: the length and then each distance, as varints. */
export const distanceCodec: Codec = defineCodec({
  id: "distance",
  role: "transform",
  summary: "Binder's distance coding, for after bwt: gives each run the distance to its byte's next run.",
  memory: (size) => 8 * size,
  encode(input, _options, context) {
    const { length, distances } = distanceCode(input, context);
    const writer = new ByteWriter(distances.length + 1024).writeVarint(length);
    for (let index = 0; index < distances.length; index++) writer.writeVarint(distances[index]);
    return writer.toBytes();
  },
  decode(input, _options, context) {
    const reader = new ByteReader(input);
    const length = reader.readVarint();
    const distances = new Uint32Array(countVarints(input) - 1);
    // Any distance of 2^32 or more points past the end, as the largest one that fits does.
    for (let index = 0; index < distances.length; index++)
      distances[index] = Math.min(reader.readVarint(), 0xffff_ffff);
    return inverseDistanceCode({ length, distances }, context);
  },
});
