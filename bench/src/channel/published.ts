/** A published point: Eb/N0 in dB, and the error rate there. */
export type Point = readonly [ebN0: number, rate: number];

/** A curve to measure over BPSK in Gaussian noise, with the published one that it should match. */
export interface Curve {
  readonly name: string;
  readonly pipeline: string;
  readonly decisions: "soft" | "hard";
  readonly measure: "fer" | "ber";
  readonly points: readonly Point[];
}

/** The frame error rates are from the AFF3CT project's error_rate_references, and the bit error rates were measured with libfec. */
export const PUBLISHED: readonly Curve[] = [
  {
    name: "Hamming (7,4), hard",
    pipeline: "hamming",
    decisions: "hard",
    measure: "fer",
    points: [
      [0, 0.266],
      [1, 0.187],
      [2, 0.126],
      [3, 0.0702],
      [4, 0.0387],
      [5, 0.0155],
      [6, 0.00572],
      [7, 0.00143],
      [8, 0.000269],
      [9, 0.0000353],
    ],
  },
  {
    name: "RS(255,223), hard",
    pipeline: "rs",
    decisions: "hard",
    measure: "fer",
    points: [
      [4.8, 0.86],
      [5, 0.685],
      [5.2, 0.449],
      [5.4, 0.216],
      [5.6, 0.0812],
      [5.8, 0.0227],
      [6, 0.00495],
      [6.2, 0.000778],
    ],
  },
  {
    name: "LDPC (648,540), 10 iterations",
    pipeline: "ldpc:n=648,k=540,iterations=10",
    decisions: "soft",
    measure: "fer",
    points: [
      [2.5, 0.86],
      [2.75, 0.64],
      [3, 0.444],
      [3.25, 0.256],
      [3.5, 0.0862],
      [3.75, 0.0332],
      [4, 0.00895],
      [4.25, 0.00262],
      [4.5, 0.000476],
    ],
  },
  {
    name: "Viterbi, soft",
    pipeline: "convolutional",
    decisions: "soft",
    measure: "ber",
    points: [
      [2, 5.1e-3],
      [3, 3.6e-4],
      [4, 1.1e-5],
    ],
  },
  {
    name: "Viterbi, hard",
    pipeline: "convolutional",
    decisions: "hard",
    measure: "ber",
    points: [
      [4, 5.2e-3],
      [5, 5.4e-4],
      [6, 4e-5],
    ],
  },
];
