// Two programs in one executable, each running in several threads at once, called from C++.
#include <iostream>
#include <thread>
#include <vector>

#include "one.h"
#include "two.h"

#define SUM(prefix, n, sum)                                       \
  prefix##_thread_info *t;                                        \
  prefix##_value result = 0;                                      \
  prefix##_create(nullptr, &t);                                   \
  prefix##_sum(t, prefix##_make_nat(t, n), &result);              \
  prefix##_get_int64(t, result, &sum);                            \
  prefix##_destroy(t)

int main() {
  std::vector<int64_t> sums(4);
  std::vector<std::thread> threads;
  for (unsigned i = 0; i < 4; i += 2) {
    threads.emplace_back([&sums, i] { SUM(one, 200000 + i, sums[i]); });
    threads.emplace_back([&sums, i] { SUM(Other, 200000 + i, sums[i + 1]); });
  }
  for (auto &thread : threads) thread.join();
  for (int64_t sum : sums) std::cout << sum << "\n";
}
