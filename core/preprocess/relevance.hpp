// How far each statement is from the goal, judged by the symbols that they share.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "core/base/arena.hpp"
#include "core/base/meter.hpp"
#include "core/term/signature.hpp"

namespace pride {

// 0 for the goal and its hypotheses, and one more for each round of a filter.
using Level = std::uint16_t;
inline constexpr Level kIrrelevant = std::numeric_limits<Level>::max();

// How far a filter goes. Beyond either bound, all counts as irrelevant.
struct Horizon {
  Level level = kIrrelevant - 1;
  std::size_t statements = ~std::size_t{0};  // besides the seeds; the last round is finished
  bool follows_definitions = true;
};

// Holds some of a problem's statements, under their own numbers. The order of adding has no effect.
class RelevanceGraph {
 public:
  struct Entry {
    std::span<const SymbolId> symbols;
    std::optional<SymbolId> defines;  // then only this symbol makes it relevant
    bool is_seed = false;
    bool is_present = true;
  };

  // The graph grows by rounds of these three. The bounds never fall.
  void make_room(std::size_t statements, std::size_t symbols);
  void add(std::uint32_t statement, const Entry& entry);
  void count_occurrences();

  const std::vector<Entry>& entries() const { return entries_; }
  std::size_t size() const { return size_; }  // of those that are present
  bool mentions(SymbolId symbol) const { return !entries_with_[symbol].empty(); }

  // Hoder and Voronkov's SInE: a statement is triggered by those of its symbols that are at most
  // `tolerance` times as common as its rarest. Returns a level for each entry.
  std::vector<Level> sine(double tolerance, Meter& meter, const Horizon& horizon = {}) const;
  // Meng and Paulson's MePo: a statement is relevant if the share of relevant symbols in it passes
  // a mark that rises each round, with rare symbols counting most.
  std::vector<Level> mepo(double pass_mark, Meter& meter, const Horizon& horizon = {}) const;

 private:
  void append(std::span<std::uint32_t>& list, std::uint32_t statement);
  template <class Admits>
  std::vector<Level> spread(Meter& meter, const Horizon& horizon, const Admits& admits) const;

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> starts_;  // the seeds, and the entries that no symbol leads to
  std::size_t size_ = 0;
  bool has_seed_ = false;
  std::vector<std::span<std::uint32_t>> entries_with_;  // by symbol
  Arena lists_;
  std::vector<std::uint32_t> rarest_;  // by entry, a count of occurrences
};

}  // namespace pride
