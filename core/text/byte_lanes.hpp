// Tests eight characters at once, in one machine word.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace pride {

class ByteLanes {
 public:
  static constexpr int kCount = 8;
  // Has the high bit of each byte that passes a test. The other bits mean nothing.
  using Mask = std::uint64_t;

  explicit ByteLanes(const char* first) { std::memcpy(&bytes_, first, kCount); }

  // The bounds are ASCII, and belong to the range.
  Mask within(char least, char most) const {
    const std::uint64_t low = bytes_ & ~kHighBits;
    return (low + kOnes * (0x80 - least)) & ~(low + kOnes * (0x7F - most)) & ~bytes_;
  }

  // How many characters pass before the first that does not.
  static int leading(Mask mask) {
    const Mask failing = ~mask & kHighBits;
    return (std::endian::native == std::endian::little ? std::countr_zero(failing)
                                                       : std::countl_zero(failing)) /
           8;
  }

 private:
  static constexpr std::uint64_t kOnes = 0x0101010101010101;
  static constexpr std::uint64_t kHighBits = kOnes << 7;

  std::uint64_t bytes_;
};

}  // namespace pride
