#include "engine/mentions.hpp"

#include <set>

#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

std::set<SymbolId> symbols_relied_on(const Step* refutation, TypedProblem& typed) {
  std::set<SymbolId> symbols;
  for (const Step* step : derivation_of(refutation)) {
    const bool is_of_logic = !typed.worlds.world.empty() && step->input != nullptr &&
                             typed.problem().is_from_embedding(*step->input);
    walk(step->literals(), [&](Term term) {
      if (!term->has_symbol_head()) return true;
      const Symbol& symbol = typed.signature.symbol(term->index());
      const bool is_local_term = is_of_logic && symbol.origin == Origin::kInput &&
                                 std::ranges::count(typed.worlds.generated, symbol.name) == 0;
      if (is_local_term || is_distinct_object(symbol)) symbols.insert(term->index());
      return true;
    });
  }
  return symbols;
}

// Whether the formula had any of them.
bool strike_out(const InputFormula& input, std::set<SymbolId>& symbols) {
  const std::size_t before = symbols.size();
  walk(input.formula, [&](Term term) {
    if (term->has_symbol_head()) symbols.erase(term->index());
    return !symbols.empty();
  });
  return symbols.size() < before;
}

}  // namespace

void add_mentions(const Step* refutation, TypedProblem& typed,
                  std::vector<const InputFormula*>& used) {
  std::set<SymbolId> missing = symbols_relied_on(refutation, typed);
  for (const InputFormula* input : used) strike_out(*input, missing);
  for (const InputFormula& input : typed.problem().formulas) {
    if (missing.empty()) return;
    if (!typed.problem().is_from_embedding(input) && strike_out(input, missing))
      used.push_back(&input);
  }
}

}  // namespace pride
