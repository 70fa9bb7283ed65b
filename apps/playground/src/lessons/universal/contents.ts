import type { Entry } from "../../course/lesson.js";

export default [
  { id: "two-pass", title: "Two-pass coding", summary: "Count, send the code, and then use it." },
  {
    id: "enumerative",
    title: "Enumerative coding",
    summary: "Send the counts, and the word's number among its kind.",
  },
  { id: "adaptive", title: "Adaptive coding", summary: "Laplace's rule, and Krichevsky and Trofimov's." },
  { id: "escapes", title: "Escapes", summary: "Methods A and D, for letters that have not been seen." },
  {
    id: "adaptive-huffman",
    title: "Adaptive Huffman coding",
    summary: "A tree that changes with every letter.",
  },
  { id: "ppm", title: "Prediction by partial matching", summary: "PPM tries the longest context first." },
  { id: "ctw", title: "Context-tree weighting", summary: "All orders at once, each by its merit." },
  { id: "interval-coding", title: "Interval coding", summary: "How long ago did this letter last come?" },
  {
    id: "move-to-front",
    title: "Move-to-front: the book stack",
    summary: "Recent letters get small numbers.",
  },
  { id: "lz77", title: "LZ77", summary: "Copy from earlier text, with Bender and Wolf's saving." },
  { id: "lzss", title: "LZSS: the sliding window", summary: "A flag says copy, or letter." },
  { id: "lzfg", title: "LZFG", summary: "Copies that start where a phrase started." },
  { id: "lz78", title: "LZ78", summary: "Each phrase is an earlier one and a letter." },
  { id: "lzw", title: "LZW", summary: "Indexes alone, and a decoder that is one step behind." },
  {
    id: "burrows-wheeler",
    title: "The Burrows-Wheeler transform",
    summary: "Sort the letters by their contexts, and undo it.",
  },
  {
    id: "block-sorting",
    title: "Compression by block sorting",
    summary: "Burrows-Wheeler, move-to-front and a code.",
  },
  { id: "distance-coding", title: "Distance coding", summary: "Each letter says where it comes next." },
  { id: "comparison", title: "The methods compared", summary: "All of them on your text." },
] satisfies Entry[];
