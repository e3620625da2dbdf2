// The recurring pieces of each statement, by which statements can be compared more finely than by
// their symbols. Names only tell pieces apart, and the sides of an equation have no order.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/base/id_table.hpp"
#include "core/preprocess/statements.hpp"

namespace pride {

// A hash of a formula that is the same in every problem, whatever its symbols are called.
using FormulaShape = std::uint32_t;
FormulaShape shape_of(Term formula);

class PatternIndex {
 public:
  using Pattern = std::uint32_t;  // dense

  enum Family : std::uint8_t {
    kSymbol,
    kLink,     // a symbol with its constant arguments, or one such right below another
    kPath,     // three symbols, each right below the last
    kSubterm,  // with all variables alike
    kShape,
  };

  struct Entry {
    std::span<const Pattern> patterns;  // each once, and none of the family kShape
    Pattern shape;
  };

  // Takes in what the statements have gained. A call that its meter has cut short can be repeated.
  void extend(const Statements& statements, Meter& meter);

  const Entry& operator[](std::size_t statement) const { return entries_[statement]; }
  std::size_t pattern_count() const { return patterns_.size(); }
  Family family_of(Pattern pattern) const { return patterns_[pattern].family; }
  std::uint32_t statements_with(Pattern pattern) const { return patterns_[pattern].statements; }
  std::optional<Pattern> find(Family family, std::uint32_t hash) const;

 private:
  struct Record {
    Family family;
    std::uint32_t statements = 0;
    std::uint32_t last_seen_in = 0;  // the count of statements
  };

  std::uint64_t gather(Term term);
  Pattern note(Family family, std::uint64_t hash);

  std::vector<Entry> entries_;
  std::vector<Record> patterns_;
  IdTable numbers_;
  Arena lists_;
  std::vector<Pattern> gathered_;
  std::size_t nodes_left_ = 0;
};

}  // namespace pride
