import type { Entry } from "../../course/lesson.js";

export default [
  {
    id: "unique-decoding",
    title: "Unique decoding",
    summary: "When a string of words can be read in only one way.",
  },
  { id: "kraft", title: "Kraft's inequality", summary: "Which lengths the words of a code can have." },
  { id: "shannon-code", title: "Shannon's code", summary: "Words read off the cumulative probability." },
  { id: "gilbert-moore", title: "The Gilbert-Moore code", summary: "One bit more, and no sorting." },
  { id: "fano-code", title: "Fano's code", summary: "Cut the letters in two, again and again." },
  { id: "huffman", title: "Huffman's code", summary: "The best prefix code, and its decoder." },
  {
    id: "huffman-radix",
    title: "Huffman's code in any radix",
    summary: "Why the first merge may be smaller.",
  },
  {
    id: "blocks",
    title: "Blocks, and Shannon's theorem",
    summary: "Coding letters together comes as near the entropy as you like.",
  },
  { id: "tunstall", title: "Tunstall's code", summary: "Phrases of many lengths, in words of one." },
  { id: "arithmetic", title: "Arithmetic coding", summary: "A whole message as one number, and back." },
  {
    id: "arithmetic-registers",
    title: "Arithmetic coding in registers",
    summary: "The same with small integers, a bit at a time.",
  },
  { id: "ans", title: "Asymmetric numeral systems", summary: "A stack of letters in one integer." },
  {
    id: "golomb",
    title: "Unary, Golomb and Rice codes",
    summary: "For integers whose probabilities fall geometrically.",
  },
  {
    id: "monotone-codes",
    title: "Monotone and Elias codes",
    summary: "Say how long the number is, and then the number.",
  },
  { id: "levenshtein", title: "Levenshtein's code", summary: "The length of the length of the length." },
  {
    id: "levenshtein-bounds",
    title: "Levenshtein's bounds",
    summary: "The least that a code for all integers must add.",
  },
] satisfies Entry[];
