// Usage: sdsl BITS QUERIES RUNS. Times SDSL on the input of src/succinct/workload.ts, and prints the same JSON.
#include <sdsl/int_vector.hpp>
#include <sdsl/rank_support_v5.hpp>
#include <sdsl/select_support_mcl.hpp>

#include <cinttypes>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <string>
#include <vector>

static uint32_t scramble(uint32_t n) {
  n = (n ^ n >> 16) * 0x7feb352d;
  n = (n ^ n >> 15) * 0x846ca68b;
  return n ^ n >> 16;
}

template <class Work> static void report(const char *name, int runs, Work work) {
  double least = INFINITY;
  volatile uint64_t sum = 0;
  while (runs-- > 0) {
    const std::clock_t start = std::clock();
    sum = work();
    least = std::fmin(least, double(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::printf("\"%s\": {\"seconds\": %.9f, \"sum\": %" PRIu64 "}, ", name, least, sum);
}

// A query is also given the answer before it.
template <class Query> static void report_queries(const char *name, int runs, size_t count, uint64_t bound, Query query) {
  std::vector<uint32_t> arguments(count);
  for (size_t at = 0; at < count; at++) arguments[at] = scramble(~at) % bound;
  report(name, runs, [&] {
    uint64_t sum = 0, last = 0;
    for (uint32_t argument : arguments) sum += last = query(argument, last);
    return sum;
  });
}

int main(int, char **argv) {
  const size_t length = std::stoull(argv[1]), queries = std::stoull(argv[2]);
  const int runs = std::stoi(argv[3]);
  sdsl::bit_vector bits(length);
  for (size_t at = 0; at < length / 64; at++) bits.data()[at] = scramble(2 * at) | uint64_t{scramble(2 * at + 1)} << 32;

  const sdsl::rank_support_v5<1> rank(&bits);
  const sdsl::select_support_mcl<1> select(&bits);
  std::printf("{");
  report_queries("rank", runs, queries, length, [&](uint32_t at, uint64_t) { return rank.rank(at); });
  report_queries("chainedRank", runs, queries, length, [&](uint32_t at, uint64_t last) { return rank.rank(at ^ (last & 1)); });
  report_queries("select", runs, queries, rank(length), [&](uint32_t k, uint64_t) { return select.select(k + 1); });
  report("build", 1, [&] {
    const sdsl::select_support_mcl<1> ones(&bits);
    return sdsl::rank_support_v5<1>(&bits).rank(length);
  });
  std::printf("\"indexBytes\": %" PRIu64 "}\n", sdsl::size_in_bytes(rank) + sdsl::size_in_bytes(select));
}
