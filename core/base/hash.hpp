#pragma once

#include <cstdint>

namespace pride {

constexpr std::uint64_t mix(std::uint64_t seed, std::uint64_t value) {
  const std::uint64_t product = (seed ^ value) * 0x9E3779B97F4A7C15ULL + 0x632BE59BD9B4E019ULL;
  return product ^ (product >> 32);
}

}  // namespace pride
