const copy = (bytes) => new Uint8Array(bytes);

/** A channel code with none of the optional extras. */
export default {
  name: "bare",
  codecs: [{ id: "acme/bare", role: "protect", summary: "", encode: copy, decode: copy }],
};
