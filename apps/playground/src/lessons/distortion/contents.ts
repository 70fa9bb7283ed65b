import type { Entry } from "../../course/lesson.js";

export default [
  {
    id: "differential-entropy",
    title: "Differential entropy",
    summary: "The bits in a real number, apart from its precision.",
  },
  {
    id: "gaussian-process",
    title: "Gaussian vectors and processes",
    summary: "The entropy of samples that depend on each other.",
  },
  {
    id: "distortion-measures",
    title: "Measures of distortion",
    summary: "What counts as close decides what is best.",
  },
  {
    id: "covering-codes",
    title: "Compressing coin tosses",
    summary: "A channel code run backwards, beside the rate-distortion function.",
  },
  {
    id: "blahut",
    title: "Blahut's iteration",
    summary: "The rate-distortion function of any discrete source.",
  },
  {
    id: "source-through-channel",
    title: "A source through a channel",
    summary: "The least distortion that any scheme can deliver.",
  },
  {
    id: "reverse-water-filling",
    title: "Reverse water-filling",
    summary: "Sharing an error among Gaussian components.",
  },
  {
    id: "process-distortion",
    title: "A Gaussian process with error",
    summary: "Reverse water-filling over a spectrum.",
  },
  { id: "lloyd", title: "Lloyd's iteration", summary: "The best levels for a quantizer." },
  { id: "vector-quantization", title: "Vector quantization", summary: "Rounding pairs of samples together." },
  {
    id: "quantizer-gap",
    title: "Closing the gap",
    summary: "Entropy coding and a trellis, beside Shannon's lower bound.",
  },
] satisfies Entry[];
