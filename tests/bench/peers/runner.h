// One entrant in the race: something that makes BUFFER values each time it is called.
#ifndef TESTS_BENCH_PEERS_RUNNER_H
#define TESTS_BENCH_PEERS_RUNNER_H

#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <vector>

constexpr std::size_t BUFFER = 4096;

struct Runner {
    std::string name;
    std::function<void(double *values)> fill;
    std::string group = {}; // of runners of which only the fastest is shown
    double best_ns = std::numeric_limits<double>::infinity();
};

void add_peers(std::vector<Runner> &runners);
void add_ours(std::vector<Runner> &runners);

#endif
