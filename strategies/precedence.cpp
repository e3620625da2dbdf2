#include "strategies/precedence.hpp"

#include <bit>
#include <tuple>

#include "core/base/hash.hpp"
#include "core/order/kbo.hpp"
#include "core/order/lpo.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

constexpr std::uint32_t kHeaviest = 40;

int tier(Placement placement, bool applies) {
  if (!applies || placement == Placement::kAny) return 0;
  return placement == Placement::kLow ? -1 : 1;
}

std::int64_t score(Precedence precedence, SymbolId id, const Symbol& symbol, const SymbolUse& use,
                   std::uint64_t seed) {
  const std::int64_t arity = symbol.type->arity;
  // Invented symbols get their ids in whatever order the agents happen to ask.
  const std::int64_t position =
      symbol.origin >= Origin::kSkolem ? (std::int64_t{1} << 32) + use.first_seen : id;
  switch (precedence) {
    case Precedence::kRare: return -std::int64_t{use.occurrences};
    case Precedence::kFrequent: return use.occurrences;
    case Precedence::kArity: return arity;
    case Precedence::kLowArity: return -arity;
    case Precedence::kUnary: return arity == 1 ? kHeaviest : arity;
    case Precedence::kLate: return position;
    case Precedence::kEarly: return -position;
    case Precedence::kRandom: break;
  }
  return static_cast<std::uint32_t>(mix(seed, use.first_seen));
}

SymbolRanking rank_symbols(const Signature& signature, const Strategy& strategy,
                           std::span<const SymbolUse> census, std::uint64_t seed) {
  std::vector<std::tuple<bool, int, int, std::int64_t, std::int64_t, std::uint32_t, SymbolId>>
      ladder;
  std::uint32_t most_occurrences = 1;
  std::size_t unused = 0;
  for (SymbolId id = 0; id < census.size(); ++id) {
    const Symbol& symbol = signature.symbol(id);
    const SymbolUse& use = census[id];
    ladder.emplace_back(use.occurrences > 0 && id >= logic::kBuiltIn,
                        tier(strategy.invented_symbols, symbol.origin >= Origin::kSkolem),
                        tier(strategy.goal_symbols, use.in_goal),
                        score(strategy.precedence, id, symbol, use, seed),
                        -std::int64_t{use.occurrences}, use.first_seen, id);
    most_occurrences = std::max(most_occurrences, use.occurrences);
    unused += use.occurrences == 0 ? 1 : 0;
  }
  std::ranges::sort(ladder);

  SymbolRanking ranking{std::vector<std::uint32_t>(census.size()),
                        std::vector<std::uint32_t>(census.size(), 1), &signature};
  for (std::uint32_t rank = 0; rank < ladder.size(); ++rank) {
    const SymbolId id = std::get<6>(ladder[rank]);
    ranking.ranks[id] = rank;
    if (!std::get<0>(ladder[rank]) || signature.symbol(id).origin == Origin::kValue) continue;
    std::uint32_t& weight = ranking.weights[id];
    switch (strategy.symbol_weights) {
      case SymbolWeights::kUniform: break;
      case SymbolWeights::kArity: weight += signature.symbol(id).type->arity; break;
      case SymbolWeights::kRare:
        weight += 2 * (std::bit_width(most_occurrences) - std::bit_width(census[id].occurrences));
        break;
      case SymbolWeights::kPrecedence:
        weight +=
            (rank - unused) * kHeaviest / std::max<std::size_t>(kHeaviest, census.size() - unused);
        break;
      case SymbolWeights::kRandom: weight += mix(~seed, census[id].first_seen) % 5; break;
    }
    weight = std::min(weight, kHeaviest);
  }
  return ranking;
}

}  // namespace

std::unique_ptr<TermOrder> make_order(TermBank& bank, const Strategy& strategy,
                                      std::span<const SymbolUse> census, std::uint64_t seed) {
  bank.meter().tick(20 * census.size());
  SymbolRanking ranking = rank_symbols(bank.signature(), strategy, census, seed);
  if (strategy.arithmetic != Reckoning::kEvaluate && has_arithmetic(bank.signature())) {
    for (const char* name : {"$to_rat", "$to_real", "$uminus", "$product", "$sum", "$lesseq"}) {
      // Two threads may declare it at once, and then both must go on with the first.
      arithmetic_symbol(bank.signature(), name);
      ranking.operations.push_back(bank.signature().find_symbol(name).value());
    }
  }
  if (strategy.order == Order::kLpo) return std::make_unique<Lpo>(bank.meter(), std::move(ranking));
  return std::make_unique<Kbo>(bank.meter(), std::move(ranking));
}

}  // namespace pride
