#include "guidance/goal_matcher.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

constexpr unsigned kNegative = 1;
constexpr unsigned kPositive = 2;
constexpr unsigned kBothSigns = kNegative | kPositive;
constexpr std::uint32_t kLargestFormula = 20'000;
constexpr std::size_t kMostSubtermsPerHead = 128;

unsigned flipped(unsigned signs) { return signs == kBothSigns ? signs : signs ^ kBothSigns; }

template <class Visit>
void for_each_part(Term formula, unsigned signs, const Visit& visit) {
  if (is_quantified(formula) || formula->is_lambda()) {
    for_each_part(formula->arg(0), signs, visit);
  } else if (is_negation(formula)) {
    for_each_part(formula->arg(0), flipped(signs), visit);
  } else if (is_junction(formula) || is_equation(formula)) {
    if (is_equivalence(formula)) signs = kBothSigns;
    for_each_part(formula->arg(0), formula->has_head(logic::kImplies) ? flipped(signs) : signs,
                  visit);
    for_each_part(formula->arg(1), signs, visit);
  } else {
    visit(formula, signs);
  }
}

template <class Visit>
void for_each_part(const Literal& literal, const Visit& visit) {
  if (literal.left->size <= kLargestFormula)
    for_each_part(literal.left, literal.positive ? kPositive : kNegative, visit);
}

bool generalises(Term pattern, Term term) {
  if (pattern->is_lambda()) return !term->is_lambda() || generalises(pattern->body(), term->body());
  return !pattern->has_symbol_head() ||
         (pattern->head == term->head &&
          std::ranges::equal(pattern->args(), term->args(), generalises));
}

}  // namespace

void GoalMatcher::add_goal(const Literal& literal) {
  for_each_part(literal, [&](Term part, unsigned signs) {
    walk(part, [&](Term term) {
      if (!term->has_symbol_head() || term->index() >= is_in_goal_.size()) return true;
      is_in_goal_[term->index()] = true;
      std::vector<Subterm>& known = subterms_[term->index()];
      const auto same = std::ranges::find(known, term, &Subterm::term);
      if (same != known.end()) {
        same->signs |= signs;
      } else if (known.size() < kMostSubtermsPerHead) {
        known.push_back({term, signs});
      }
      return true;
    });
  });
}

GoalMatcher::Tallies GoalMatcher::match(const Literal& axiom) const {
  Tallies tallies;
  for_each_part(axiom, [&](Term part, unsigned signs) {
    if (part->has_symbol_head()) count(part, signs, tallies);
  });
  return tallies;
}

void GoalMatcher::count(Term part, unsigned signs, Tallies& tallies) const {
  float weight = 0;
  bool may_match = true;
  walk(part, [&](Term term) {
    if (!term->has_symbol_head() || term->index() < logic::kBuiltIn) return true;
    const bool is_known = term->index() < weights_.size();
    weight += is_known ? weights_[term->index()] : 0;
    may_match = may_match && is_known && is_in_goal_[term->index()];
    return true;
  });
  unsigned found = 0;
  if (const auto rivals = may_match ? subterms_.find(part->index()) : subterms_.end();
      rivals != subterms_.end()) {
    for (const Subterm& subterm : rivals->second) {
      if ((subterm.signs & ~found) != 0 && generalises(part, subterm.term)) found |= subterm.signs;
    }
  }
  for (const unsigned sign : {kNegative, kPositive}) {
    if ((signs & sign) == 0) continue;
    Tally& tally = tallies[sign - 1];
    ++tally.parts;
    float& heaviest = found == 0 ? tally.heaviest_unmatched : tally.heaviest_matched;
    heaviest = std::max(heaviest, weight);
    if (found == 0) continue;
    ++tally.matched;
    tally.weight_matched += weight;
    if ((found & flipped(sign)) != 0) ++tally.opposed;
  }
}

}  // namespace pride
