#include "core/preprocess/relevance.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace pride {

void RelevanceGraph::make_room(std::size_t statements, std::size_t symbols) {
  entries_.resize(statements, {{}, std::nullopt, false, false});
  entries_with_.resize(symbols);
  rarest_.resize(statements);
}

// Most symbols of a large theory are rare, and a vector each would take twice the memory. A list
// has room up to the next power of two.
void RelevanceGraph::append(std::span<std::uint32_t>& list, std::uint32_t statement) {
  std::uint32_t* first = list.data();
  if (list.empty() || (list.size() > 1 && std::has_single_bit(list.size()))) {
    const std::size_t room = std::max<std::size_t>(2, 2 * list.size());
    first = static_cast<std::uint32_t*>(lists_.allocate(room * sizeof(std::uint32_t)));
    std::ranges::copy(list, first);
  }
  list = {first, list.size() + 1};
  list.back() = statement;
}

void RelevanceGraph::add(std::uint32_t statement, const Entry& entry) {
  for (SymbolId symbol : entry.symbols) append(entries_with_[symbol], statement);
  if (entry.is_seed || entry.symbols.empty()) starts_.push_back(statement);
  has_seed_ |= entry.is_seed;
  entries_[statement] = entry;
  ++size_;
}

void RelevanceGraph::count_occurrences() {
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    std::size_t rarest = entries_.size();
    for (SymbolId symbol : entries_[i].symbols)
      rarest = std::min(rarest, entries_with_[symbol].size());
    // After a fork, a page that is not written need not be copied.
    if (rarest_[i] != rarest) rarest_[i] = rarest;
  }
}

// Each round asks `admits(entry, symbol, level)` once for each entry with a symbol that has just
// become relevant.
template <class Admits>
std::vector<Level> RelevanceGraph::spread(Meter& meter, const Horizon& horizon,
                                          const Admits& admits) const {
  if (!has_seed_) return std::vector<Level>(entries_.size(), 0);
  std::vector<Level> levels(entries_.size(), kIrrelevant);
  std::vector<bool> is_relevant(entries_with_.size());
  std::vector<SymbolId> next;
  const auto admit = [&](std::size_t entry, Level level) {
    levels[entry] = level;
    for (SymbolId symbol : entries_[entry].symbols) {
      if (!is_relevant[symbol]) next.push_back(symbol);
      is_relevant[symbol] = true;
    }
  };
  for (std::uint32_t start : starts_) admit(start, entries_[start].is_seed ? 0 : 1);
  std::size_t admitted = 0;
  for (Level level = 1; !next.empty() && level <= horizon.level && admitted < horizon.statements;
       ++level) {
    for (SymbolId symbol : std::exchange(next, {})) {
      meter.tick(2 * entries_with_[symbol].size());
      for (std::uint32_t entry : entries_with_[symbol]) {
        if (levels[entry] != kIrrelevant) continue;
        const std::optional<SymbolId> defines = entries_[entry].defines;
        if (defines ? horizon.follows_definitions && *defines == symbol
                    : admits(entry, symbol, level)) {
          admit(entry, level);
          ++admitted;
        }
      }
    }
  }
  return levels;
}

std::vector<Level> RelevanceGraph::sine(double tolerance, Meter& meter,
                                        const Horizon& horizon) const {
  return spread(meter, horizon, [&](std::uint32_t entry, SymbolId symbol, Level) {
    return static_cast<double>(entries_with_[symbol].size()) <= tolerance * rarest_[entry];
  });
}

std::vector<Level> RelevanceGraph::mepo(double pass_mark, Meter& meter,
                                        const Horizon& horizon) const {
  constexpr double kConvergence = 2.4;
  std::vector<double> credit(entries_.size());
  std::vector<std::uint32_t> known(entries_.size());
  return spread(meter, horizon, [&](std::uint32_t entry, SymbolId symbol, Level level) {
    credit[entry] += 1 + 2 / std::log(static_cast<double>(entries_with_[symbol].size()) + 1);
    const auto unknown = static_cast<double>(entries_[entry].symbols.size() - ++known[entry]);
    const double mark = 1 - (1 - pass_mark) * std::pow(1 - 1 / kConvergence, level - 1);
    return credit[entry] >= mark * (credit[entry] + unknown);
  });
}

}  // namespace pride
