/**
 * What @bitloom/formats and @bitloom/interop share in reading and writing other people's formats.
 *
 * @internal
 * @module
 */
export { whyNotStarted } from "../kernel-failure.js";
export { type Coding, STARVED, type Waiting } from "./coding.js";
export { encodeStream, encodeWhole, refuseFlushing } from "./encoding.js";
export { drive, driveToEnd, type Engine, EngineFault, type Mode, PIECE_SIZE, type Step } from "./engine.js";
export { cutShort, damaged, decodeMembers, expectEnd, expectMagic, startsWith } from "./framing.js";
export { type NodeZlib, nodeEngine, nodeZlib } from "./node-zlib.js";
export type { DecodeOptions, DelimitedOptions, FlushOptions, StreamOptions } from "./options.js";
export {
  type ByteStream,
  type Coder,
  decodeChunks,
  decodeStream,
  decodeWhole,
  runChunks,
  runStream,
  runWhole,
} from "./run.js";
