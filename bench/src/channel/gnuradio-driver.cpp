// Runs GNU Radio's polar list decoder: "N LIST FROZEN...".
#include "driver.h"
#include <gnuradio/fec/polar_decoder_sc_list.h>

int main(int argc, char **argv) {
  const int n = std::atoi(argv[1]), list = std::atoi(argv[2]), k = n - (argc - 3);
  std::vector<int> frozen;
  for (int index = 3; index < argc; index++) frozen.push_back(std::atoi(argv[index]));
  const auto decoder = gr::fec::code::polar_decoder_sc_list::make(list, n, k, frozen, std::vector<uint8_t>(n - k));

  // It takes a positive value for a 1, and numbers a codeword's positions with their bits reversed.
  const std::vector<float> soft = readSoftValues();
  std::vector<float> received(soft.size());
  for (size_t index = 0; index < soft.size(); index++) {
    int reversed = 0;
    for (int bit = 1; bit < n; bit *= 2) reversed = 2 * reversed + bool(index & bit);
    received[index - index % n + reversed] = -soft[index];
  }
  std::vector<unsigned char> decoded(soft.size() / n * k);
  timeWords(soft.size() / n, [&](size_t word) { decoder->generic_work(&received[word * n], &decoded[word * k]); });
  std::fwrite(decoded.data(), 1, decoded.size(), stdout);
}
