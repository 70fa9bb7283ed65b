// Runs libfec over standard input, and writes the result to standard output.
//
//   driver SECONDS encode|decode general N PARITY POLYNOMIAL FIRST_ROOT ROOT_STEP
//   driver SECONDS encode|decode fixed|ccsds N      CCSDS's code, in the conventional or the dual basis
//   driver SECONDS viterbi BITS                     frames of BITS bits in (171, 133), a byte for each soft value
//
// It repeats the work for SECONDS of processor time, and prints the time of one pass on standard error.
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MAX_INPUT (64 << 20)
#define TAIL 6

static unsigned char *input, *output;
static size_t input_size;
static void *codec;
static int n, roots = 32, dual_basis, frame_bits;

static size_t encode(void) {
  size_t k = n - roots, words = input_size / k;
  for (size_t index = 0; index < words; index++) {
    unsigned char *word = memcpy(output + index * n, input + index * k, k);
    if (codec) encode_rs_char(codec, word, word + k);
    else (dual_basis ? encode_rs_ccsds : encode_rs_8)(word, word + k, 255 - n);
  }
  return words * n;
}

static size_t decode(void) {
  size_t k = n - roots, words = input_size / n;
  for (size_t index = 0; index < words; index++) {
    // The next word overwrites this one's parity.
    unsigned char *word = memcpy(output + index * k, input + index * n, n);
    if (codec) decode_rs_char(codec, word, NULL, 0);
    else (dual_basis ? decode_rs_ccsds : decode_rs_8)(word, NULL, 0, 255 - n);
  }
  return words * k;
}

static size_t viterbi(void) {
  size_t symbols = 2 * (frame_bits + TAIL), frames = input_size / symbols;
  for (size_t index = 0; index < frames; index++) {
    init_viterbi27(codec, 0);
    update_viterbi27_blk(codec, input + index * symbols, frame_bits + TAIL);
    chainback_viterbi27(codec, output + index * frame_bits / 8, frame_bits, 0);
  }
  return frames * frame_bits / 8;
}

int main(int count, char **words) {
  if (count < 4) return 2;
  size_t (*pass)(void) = !strcmp(words[2], "viterbi") ? viterbi : !strcmp(words[2], "encode") ? encode : decode;
  if (pass == viterbi) {
    int generators[2] = {V27POLYB, V27POLYA};
    frame_bits = atoi(words[3]);
    codec = create_viterbi27(frame_bits);
    set_viterbi27_polynomial(generators);
  } else if (count == 5) {
    n = atoi(words[4]);
    dual_basis = !strcmp(words[3], "ccsds");
  } else if (count == 9) {
    n = atoi(words[4]);
    roots = atoi(words[5]);
    codec = init_rs_char(8, atoi(words[6]), atoi(words[7]), atoi(words[8]), roots, 255 - n);
    if (!codec) return 2;
  } else return 2;

  input = malloc(MAX_INPUT);
  if (!input) return 1;
  input_size = fread(input, 1, MAX_INPUT, stdin);
  output = malloc(pass == encode ? input_size / (n - roots) * n + 1 : input_size + 1);
  if (!output) return 1;

  size_t output_size, passes = 0;
  double seconds;
  clock_t started = clock();
  do {
    output_size = pass();
    passes++;
    seconds = (double)(clock() - started) / CLOCKS_PER_SEC;
  } while (seconds < atof(words[1]));
  fprintf(stderr, "%.9f\n", seconds / passes);
  return fwrite(output, 1, output_size, stdout) != output_size;
}
