import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { type Codec, defineCodec } from "@bitloom/core";
import { readVarints, writeVarints } from "../varints.js";
import { distanceCode, inverseDistanceCode } from "./transform.js";

/** The format: the length and then each distance, as varints. */
export const distanceCodec: Codec = defineCodec({
  id: "distance",
  role: "transform",
  summary: "Binder's distance coding, for after bwt: gives each run the distance to its byte's next run.",
  memory: (size) => 8 * size,
  encode(input, _options, context) {
    const { length, distances } = distanceCode(input, context);
    return writeVarints(distances, new ByteWriter().writeVarint(length));
  },
  decode(input, _options, context) {
    const reader = new ByteReader(input);
    const length = reader.readVarint();
    return inverseDistanceCode({ length, distances: readVarints(reader.readBytes()) }, context);
  },
});
