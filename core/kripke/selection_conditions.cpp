// The conditions on a selection function, in the form that the textbooks give them.
#include "core/check/rejection.hpp"
#include "core/kripke/conditions.hpp"

namespace pride::kripke {
namespace {

using Set = std::uint32_t;           // of worlds, as a bit mask
using Selection = std::vector<Set>;  // of one world, by antecedent

bool is_within(Set part, Set whole) { return (part & ~whole) == 0; }

// `here` has just the world that selects.
bool meets(std::string_view axiom, const Selection& f, Set here, Set a, Set b) {
  if (axiom == "$$ID") return is_within(f[a], a);
  if (axiom == "$$MP") return !is_within(here, a) || is_within(here, f[a]);
  if (axiom == "$$CS") return !is_within(here, a) || is_within(f[a], here);
  if (axiom == "$$CEM") return (f[a] & (f[a] - 1)) == 0;
  if (axiom == "$$AC") return !is_within(f[a], b) || is_within(f[a & b], f[a]);
  if (axiom == "$$RT") return !is_within(f[a], b) || is_within(f[a], f[a & b]);
  if (axiom == "$$CV") return (f[a] & b) == 0 || is_within(f[a & b], f[a]);
  return is_within(f[a | b], f[a] | f[b]);
}

Selection selection_of(World world, const std::vector<Worlds>& sets, Evaluator& evaluator) {
  Selection selection;
  for (const Worlds& antecedent : sets) {
    const Worlds selected = evaluator.selected(world, antecedent);
    Set& mask = selection.emplace_back(0);
    for (World other = 0; other < selected.size(); ++other)
      mask |= (selected[other] ? 1U : 0U) << other;
  }
  return selection;
}

}  // namespace

void check_selection(const Semantics& semantics, Evaluator& evaluator, Meter& meter) {
  if (semantics.selection_axioms().empty()) return;
  const std::vector<Worlds> sets = all_sets(evaluator.worlds());
  for (World world = 0; world < evaluator.worlds(); ++world) {
    const Selection selection = selection_of(world, sets, evaluator);
    for (const std::string_view axiom : semantics.selection_axioms()) {
      for (Set pair = 0; pair < sets.size() * sets.size(); ++pair) {
        meter.tick();
        if (!meets(axiom, selection, Set{1} << world, pair / sets.size(), pair % sets.size()))
          throw check::Rejection("`selected` does not meet " + mention(axiom));
      }
    }
  }
}

}  // namespace pride::kripke
