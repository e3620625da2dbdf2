#include "strategies/repertoire.hpp"

#include <cmath>

#include "strategies/options.hpp"

namespace pride {
namespace {

// Distributions differ between standard libraries, and a run is to be the same everywhere.
double fraction(std::mt19937_64& random) {
  return std::ldexp(static_cast<double>(random() >> 11), -53);
}

// A large share says that a strategy is good, but its own agent has been there already.
const Member& pick(const std::vector<const Member*>& members, std::mt19937_64& random,
                   std::optional<AgentKind> kind = std::nullopt) {
  const auto weight_of = [&](const Member* member) {
    return kind.value_or(member->kind) == member->kind ? std::sqrt(member->share) : 0;
  };
  double rest = 0;
  for (const Member* member : members) rest += weight_of(member);
  rest *= fraction(random);
  const Member* picked = nullptr;
  for (const Member* member : members) {
    if (weight_of(member) == 0) continue;
    picked = member;
    if ((rest -= weight_of(member)) < 0) break;
  }
  return *picked;
}

}  // namespace

Repertoire::Repertoire(const Portfolio& portfolio, const Features& features) {
  for (const Member& member : portfolio.members) {
    if (!member.searches_alone()) continue;
    all_.push_back(&member);
    if (member.suits(features)) suitable_.push_back(&member);
  }
}

Member Repertoire::draw(std::mt19937_64& random, double boldness) const {
  constexpr double kFromPartner = 0.4;
  constexpr double kFromStranger = 0.12;
  constexpr int kSeeds = 1'000'000;
  Member drawn = pick(suitable_, random);
  const PreprocessingSetting own_setting = drawn.strategy.preprocessing;
  const Member& partner = pick(suitable_, random, drawn.kind);
  for (const Option& option : strategy_options()) {
    const double chance = fraction(random);
    if (chance >= boldness * (kFromPartner + kFromStranger)) continue;
    const Member& donor =
        chance < boldness * kFromPartner ? partner : pick(all_, random, drawn.kind);
    option.set(drawn.strategy, option.get(donor.strategy));
  }
  Strategy& strategy = drawn.strategy;
  // The clauses of each setting stay for the whole run, so no new setting is made.
  strategy.preprocessing =
      fraction(random) < boldness * kFromPartner ? partner.strategy.preprocessing : own_setting;
  if (std::ranges::count(strategy.turns, 0) == queue::kCount) strategy.turns = Strategy().turns;
  strategy.shuffle = true;
  strategy.seed = static_cast<int>(random() % kSeeds);
  return drawn;
}

}  // namespace pride
