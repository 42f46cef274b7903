// The random-key workloads of bench/suites/maps.ts, on the same keys. Arguments: pattern, size, quick.
#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <string>
#include <vector>

static uint32_t state = 12345;

static uint32_t next() {
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return state;
}

struct Row {
  const char* name;
  std::vector<double> times{};
  double check = 0;

  template <class Work>
  void time(int size, Work work) {
    const auto start = std::chrono::steady_clock::now();
    const double result = work();
    times.push_back(std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / size);
    check = std::fmod(check + result, 1000003);
  }
};

int main(int, char** argv) {
  const int size = std::stoi(argv[2]);
  const int rounds = (size < 10000 ? 1500 : size < 500000 ? 21 : 6) / (std::string(argv[3]) == "true" ? 2 : 1);
  Row rows[] = {{"insert"}, {"hit"}, {"miss"}, {"count"}, {"for…of"}, {"churn"}};
  for (int round = 0; round < rounds; round++) {
    std::vector<int32_t> present(size), absent(size), drawn(size);
    for (auto& key : present) key = next();
    for (auto& key : absent) key = next();
    for (auto& key : drawn) key = present[(next() >> 1) % size];
    boost::unordered_flat_map<int32_t, double> map;
    const auto lookUp = [&](const std::vector<int32_t>& keys) {
      double sum = 0;
      for (const auto key : keys) {
        if (const auto found = map.find(key); found != map.end()) sum += found->second;
      }
      return sum;
    };
    rows[0].time(size, [&] {
      for (int i = 0; i < size; i++) map[present[i]] = i + 0.5;
      return map.size();
    });
    rows[1].time(size, [&] { return lookUp(drawn); });
    rows[2].time(size, [&] { return lookUp(absent); });
    rows[3].time(size, [&] {
      for (const auto key : drawn) map[key] += 1.5;
      return map.size();
    });
    rows[4].time(size, [&] {
      double sum = 0;
      for (const auto& [key, value] : map) sum += key + value;
      return sum;
    });
    rows[5].time(size, [&] {
      for (int i = 0; i < size; i++) {
        map.erase(present[i]);
        map[absent[i]] = i + 0.5;
      }
      return map.size();
    });
  }
  const char* separator = "{";
  for (auto& row : rows) {
    std::sort(row.times.begin(), row.times.end());
    std::printf("%s\"%s\":{\"value\":%f,\"check\":%.1f}", separator, row.name, row.times[rounds / 2], row.check);
    separator = ",";
  }
  std::puts("}");
}
