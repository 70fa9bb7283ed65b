import type { Entry } from "../../course/lesson.js";

export default [
  {
    id: "noisy-channels",
    title: "Noisy channels",
    summary: "Flips, erasures and bursts, and what each leaves of a bit.",
  },
  { id: "repetition", title: "Saying it again", summary: "Repetition buys safety at a ruinous price." },
  {
    id: "data-processing",
    title: "Information through a channel",
    summary: "Mutual information, and why no processing adds to it.",
  },
  {
    id: "symmetric-channels",
    title: "Symmetric channels",
    summary: "When equally likely inputs reach the capacity.",
  },
  {
    id: "blahut-arimoto",
    title: "The capacity of any channel",
    summary: "The Blahut-Arimoto iteration closes in from both sides.",
  },
  {
    id: "fano-inequality",
    title: "Fano's inequality",
    summary: "Above the capacity, errors cannot be made rare.",
  },
  {
    id: "random-codes",
    title: "Shannon's random codes",
    summary: "Below the capacity, errors can be made as rare as one likes.",
  },
  { id: "hamming-balls", title: "Hamming balls", summary: "Distance, and how many errors a code corrects." },
  {
    id: "greedy-code",
    title: "The greedy code",
    summary: "Gilbert's bound, by taking every word that fits.",
  },
  {
    id: "parity-checks",
    title: "Hamming's code",
    summary: "The checks that fail spell the place of the error.",
  },
  {
    id: "syndromes",
    title: "Linear codes and syndromes",
    summary: "Decoding by a table of the likeliest errors.",
  },
  { id: "crc", title: "Cyclic redundancy checks", summary: "A remainder that catches every short burst." },
  {
    id: "algebraic-codes",
    title: "Golay, BCH and Reed-Muller codes",
    summary: "Several errors in one word, and what lies past the radius.",
  },
  {
    id: "reed-solomon",
    title: "Reed-Solomon codes",
    summary: "Damage some bytes, and watch them being found.",
  },
  { id: "interleaving", title: "Interleaving", summary: "A burst, spread thinly over many codewords." },
  { id: "viterbi", title: "Convolutional codes and Viterbi", summary: "The nearest path through a trellis." },
  { id: "gaussian-channel", title: "The Gaussian channel", summary: "What power and bandwidth can buy." },
  { id: "water-filling", title: "Water-filling", summary: "Sharing power among channels of unequal noise." },
  { id: "coloured-noise", title: "Coloured noise", summary: "Water-filling over a spectrum." },
  {
    id: "constellations",
    title: "A constellation under noise",
    summary: "Several bits to a symbol, and the errors that follow.",
  },
  {
    id: "coding-gain",
    title: "Coding gain",
    summary: "The energy that a code saves, with hard and soft decisions.",
  },
  {
    id: "belief-propagation",
    title: "LDPC codes and belief propagation",
    summary: "Bits and checks pass beliefs until all agree.",
  },
  {
    id: "turbo-codes",
    title: "Turbo codes",
    summary: "Two weak decoders take turns, and make a strong one.",
  },
  {
    id: "polarization",
    title: "Channel polarization",
    summary: "Middling channels become perfect ones and useless ones.",
  },
] satisfies Entry[];
