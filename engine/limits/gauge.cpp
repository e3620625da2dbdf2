#include "engine/limits/gauge.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <ctime>
#include <fstream>

namespace pride {

Gauge::Gauge(Roster& provers)
    : provers_(provers), page_counts_(open("/proc/self/statm", O_RDONLY | O_CLOEXEC)) {}

Gauge::~Gauge() { close(page_counts_); }

Usage Gauge::read() const {
  const Seconds cpu = provers_.survey() + Seconds(std::clock()) / CLOCKS_PER_SEC;
  return {Clock::now() - start_, cpu, resident_bytes()};
}

std::size_t Gauge::resident_bytes() const {
  std::array<char, 64> text{};
  std::size_t pages = 0;
  if (pread(page_counts_, text.data(), text.size() - 1, 0) > 0)
    std::sscanf(text.data(), "%*s %zu", &pages);
  return pages * sysconf(_SC_PAGESIZE) + provers_.resident_bytes();
}

// The figure of getrusage would include the program that started this one.
std::size_t peak_resident_bytes() {
  std::ifstream status("/proc/self/status");
  std::size_t kilobytes = 0;
  for (std::string line; kilobytes == 0 && std::getline(status, line);)
    std::sscanf(line.c_str(), "VmHWM: %zu", &kilobytes);
  return kilobytes << 10;
}

}  // namespace pride
