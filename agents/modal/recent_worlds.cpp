#include "agents/modal/recent_worlds.hpp"

#include <bit>

namespace pride::modal {

void RecentWorlds::add(Claims claims) {
  const WorldId word = worlds_ / kBits % kWords;
  const std::uint64_t bit = std::uint64_t{1} << worlds_++ % kBits;
  if (bit == 1) {
    for (const Claim claim : users_[word]) holders_[claim][word] = 0;
    users_[word].clear();
    present_[word] = 0;
  }
  present_[word] |= bit;
  if (!claims.empty() && claims.back() >= holders_.size()) holders_.resize(claims.back() + 1);
  for (const Claim claim : claims) {
    if (holders_[claim][word] == 0) users_[word].push_back(claim);
    holders_[claim][word] |= bit;
  }
}

void RecentWorlds::remove(WorldId world) {
  if ((worlds_ - 1) / kBits - world / kBits < kWords)
    present_[world / kBits % kWords] &= ~(std::uint64_t{1} << world % kBits);
}

std::optional<WorldId> RecentWorlds::find(Claims claims, FunctionRef<bool(WorldId)> fits) const {
  const WorldId end = (worlds_ + kBits - 1) / kBits;
  for (WorldId block = end; block > 0 && end - block < kWords; --block) {
    const WorldId word = (block - 1) % kWords;
    std::uint64_t found = present_[word];
    std::size_t asked = 0;
    for (; asked < claims.size() && found != 0; ++asked)
      found &= claims[asked] < holders_.size() ? holders_[claims[asked]][word] : 0;
    meter_.tick(1 + asked / 8);
    while (found != 0) {
      const WorldId latest = std::bit_width(found) - 1;
      if (fits((block - 1) * kBits + latest)) return (block - 1) * kBits + latest;
      found ^= std::uint64_t{1} << latest;
    }
  }
  return std::nullopt;
}

}  // namespace pride::modal
