import type { Entry } from "../../course/lesson.js";

export default [
  { id: "entropy", title: "Information and entropy", summary: "The surprise of a letter, and its average." },
  {
    id: "concavity",
    title: "Entropy is concave",
    summary: "Mixing two coins never makes them easier to guess.",
  },
  { id: "divergence", title: "Divergence", summary: "What it costs to believe the wrong probabilities." },
  {
    id: "mutual-information",
    title: "Conditional entropy and mutual information",
    summary: "What one variable tells of another.",
  },
  { id: "entropy-rate", title: "Sources with memory", summary: "Markov chains, and the entropy rate." },
  { id: "typical-set", title: "The typical set", summary: "A few words carry nearly all the probability." },
  {
    id: "counting-words",
    title: "Counting words",
    summary: "Information without probability, when patterns are forbidden.",
  },
  {
    id: "composition",
    title: "Combinatorial and probabilistic complexity",
    summary: "Two measures of one word, which agree.",
  },
  {
    id: "empirical-entropy",
    title: "The entropy of a text",
    summary: "Measured from its own counts, in longer and longer contexts.",
  },
  {
    id: "phrase-complexity",
    title: "Complexity by copying",
    summary: "Suffix complexity, and Lempel and Ziv's.",
  },
  {
    id: "additive-complexity",
    title: "Additive complexity",
    summary: "The shortest way to build a word by joining.",
  },
  {
    id: "kolmogorov",
    title: "Kolmogorov complexity",
    summary: "The shortest program, which can only be bounded.",
  },
] satisfies Entry[];
