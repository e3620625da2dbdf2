#include "strategies/symbol_census.hpp"

#include "core/term/subterms.hpp"

namespace pride {

std::vector<SymbolUse> take_census(std::span<const InitialClause> clauses, Meter& meter) {
  std::vector<SymbolUse> census(logic::kBuiltIn);
  std::uint32_t seen = 0;
  for (const InitialClause& clause : clauses) {
    meter.tick(clause.step->clause.size());
    walk(clause.step->literals(), [&](Term term) {
      if (!term->has_symbol_head()) return true;
      if (census.size() <= term->index()) census.resize(term->index() + 1);
      SymbolUse& use = census[term->index()];
      if (use.occurrences++ == 0) use.first_seen = seen++;
      use.level = std::min(use.level, clause.level);
      use.in_goal |= clause.in_goal;
      return true;
    });
  }
  return census;
}

}  // namespace pride
