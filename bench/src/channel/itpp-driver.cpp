// Runs IT++'s decoders: "turbo N K ITERATIONS", "ldpc N K ITERATIONS ALIST" or "bch N K T SYSTEMATIC".
#include "driver.h"
#include <itpp/itcomm.h>

using namespace itpp;

int main(int, char **argv) {
  const std::string kind = argv[1];
  const int n = std::atoi(argv[2]), k = std::atoi(argv[3]), effort = std::atoi(argv[4]);
  const std::vector<float> soft = readSoftValues();
  const size_t words = soft.size() / n;
  std::vector<vec> received(words, vec(n));
  std::vector<bvec> decoded(words);
  for (size_t index = 0; index < soft.size(); index++) received[index / n][index % n] = soft[index];

  if (kind == "turbo") {
    const ivec generators = "013 015";
    Turbo_Codec code;
    // Max-log is its quickest arithmetic, and like Bitloom it may stop early.
    code.set_parameters(generators, generators, 4, lte_turbo_interleaver_sequence(k), effort, "LOGMAX", 0.75, true);
    code.set_scaling_factor(1);
    timeWords(words, [&](size_t word) { code.decode(received[word], decoded[word]); });
  } else if (kind == "ldpc") {
    LDPC_Parity matrix(argv[5], "alist");
    LDPC_Code code(&matrix, 0, false);
    code.set_exit_conditions(effort, true, true);
    QLLRvec beliefs;
    timeWords(words, [&](size_t word) {
      code.bp_decode(code.get_llrcalc().to_qllr(received[word]), beliefs);
      decoded[word] = beliefs < 0;
    });
  } else {
    BCH code(n, effort, std::atoi(argv[5]));
    std::vector<bvec> hard;
    for (const vec &values : received) hard.push_back(values < 0.0);
    timeWords(words, [&](size_t word) { code.decode(hard[word], decoded[word]); });
    // Its two forms have the same codewords for different messages, so codewords are compared.
    for (bvec &bits : decoded) bits = code.encode(bits);
  }
  for (const bvec &bits : decoded)
    for (int index = 0; index < bits.size(); index++) std::putchar(int(bits[index]));
}
