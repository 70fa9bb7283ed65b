// What the native drivers share. Each reads soft values as floats, writes a byte for each decoded bit, and prints
// on standard error the processor seconds that decoding all the words takes.
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <vector>

inline std::vector<float> readSoftValues() {
  std::vector<float> soft;
  for (float value; std::fread(&value, sizeof value, 1, stdin) == 1;) soft.push_back(value);
  return soft;
}

template <typename Decode> void timeWords(size_t words, Decode decode) {
  const std::clock_t started = std::clock();
  int runs = 0;
  do {
    for (size_t word = 0; word < words; word++) decode(word);
    runs++;
  } while (std::clock() - started < CLOCKS_PER_SEC / 5);
  std::fprintf(stderr, "%g", double(std::clock() - started) / CLOCKS_PER_SEC / runs);
}
