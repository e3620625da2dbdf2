// Finds, among the latest worlds, those that have all of some claims.
#pragma once

#include <array>
#include <optional>

#include "agents/modal/formulas.hpp"
#include "core/base/function_ref.hpp"
#include "core/base/meter.hpp"

namespace pride::modal {

using WorldId = std::uint32_t;

class RecentWorlds {
 public:
  explicit RecentWorlds(Meter& meter) : meter_(meter) {}

  // Worlds are numbered in the order in which they come. The claims are sorted.
  void add(Claims claims);
  void remove(WorldId world);
  // The latest that `fits`.
  std::optional<WorldId> find(Claims claims, FunctionRef<bool(WorldId)> fits) const;

  std::size_t bytes() const { return holders_.capacity() * sizeof(Ring); }

 private:
  static constexpr WorldId kBits = 64;
  static constexpr WorldId kWords = 32;
  // A bit for each world. A new word takes the place of the oldest.
  using Ring = std::array<std::uint64_t, kWords>;

  Meter& meter_;
  WorldId worlds_ = 0;
  Ring present_{};
  std::vector<Ring> holders_;                     // by claim
  std::array<std::vector<Claim>, kWords> users_;  // of each word
};

}  // namespace pride::modal
