#include "core/text/spelling.hpp"

#include <algorithm>
#include <cctype>
#include <limits>
#include <numeric>
#include <vector>

namespace pride {
namespace {

bool agree(unsigned char one, unsigned char other) {
  return std::tolower(one) == std::tolower(other);
}

}  // namespace

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 0; i < from.size(); ++i) {
    two_above.swap(above);
    above.swap(row);
    row[0] = i + 1;
    for (std::size_t j = 0; j < to.size(); ++j) {
      row[j + 1] =
          std::min({above[j] + (agree(from[i], to[j]) ? 0 : 1), above[j + 1] + 1, row[j] + 1});
      if (i > 0 && j > 0 && agree(from[i], to[j - 1]) && agree(from[i - 1], to[j]))
        row[j + 1] = std::min(row[j + 1], two_above[j - 1] + 1);
    }
  }
  return row.back();
}

std::string_view nearest_name(std::string_view word, std::span<const std::string_view> names) {
  constexpr std::size_t kLongestWord = 100;
  word = word.substr(0, kLongestWord);
  std::string_view nearest = names[0];
  std::size_t least = std::numeric_limits<std::size_t>::max();
  for (const std::string_view name : names) {
    const std::string_view start = name.substr(0, 2 * kLongestWord);
    if (std::max(start.size(), word.size()) - std::min(start.size(), word.size()) >= least)
      continue;
    if (const std::size_t distance = edit_distance(word, start); distance < least) {
      least = distance;
      nearest = name;
    }
  }
  return nearest;
}

}  // namespace pride
