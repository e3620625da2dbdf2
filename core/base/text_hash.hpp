// A hash for names, which are short, and are hashed wherever they occur in the input.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

#include "core/base/hash.hpp"

namespace pride {

inline std::uint32_t hash_text(std::string_view text) {
  const auto load = [&]<class Word>(std::size_t at, Word word) -> std::uint64_t {
    std::memcpy(&word, text.data() + at, sizeof(word));
    return word;
  };
  const std::size_t size = text.size();
  std::uint64_t hash = size * 0x100000001B3ULL;
  // The last load may overlap the one before, which saves a loop over the odd bytes.
  if (size >= 8) {
    for (std::size_t at = 0; at + 8 < size; at += 8) hash = mix(hash, load(at, std::uint64_t{}));
    hash = mix(hash, load(size - 8, std::uint64_t{}));
  } else if (size >= 4) {
    hash = mix(hash, load(0, std::uint32_t{}) | load(size - 4, std::uint32_t{}) << 32);
  } else if (size > 0) {
    const auto byte = [&](std::size_t at) { return load(at, std::uint8_t{}); };
    hash = mix(hash, byte(0) << 8 | byte(size / 2) << 16 | byte(size - 1) << 24);
  }
  return static_cast<std::uint32_t>(mix(hash, 0));
}

}  // namespace pride
