#include "strategies/clause_priority.hpp"

#include "core/term/subterms.hpp"

namespace pride {
namespace {

constexpr int kSymbolWeight = 10;
constexpr int kWeightBits = 20;

}  // namespace

ClauseJudge::ClauseJudge(const Strategy& strategy, std::span<const SymbolUse> census,
                         std::span<const InitialClause> clauses)
    : strategy_(strategy) {
  constexpr int kGrades = 4;
  const int lightest = strategy.goal_symbol_weight;
  for (const SymbolUse& use : census) {
    const int grade = strategy.graded_symbols ? std::min<int>(use.level + 1, kGrades) : kGrades;
    symbol_weights_.push_back(
        use.in_goal ? lightest : lightest + (kSymbolWeight - lightest) * grade / kGrades);
  }
  if (!strategy.goal_terms) return;
  for (const InitialClause& clause : clauses) {
    walk(clause.step->literals(), [&](Term term) {
      if (clause.in_goal && term->is_ground()) term->cache.goal_weight = lightest;
      return clause.in_goal;
    });
  }
}

std::uint32_t ClauseJudge::weigh(Term term) const {
  std::uint32_t weight = term->is_flex() ? strategy_.variable_weight : kSymbolWeight;
  if (term->has_symbol_head() && term->index() < symbol_weights_.size())
    weight = symbol_weights_[term->index()];
  weight += (term->head_size() - 1) * kSymbolWeight;
  for (Term arg : term->args()) weight += goal_weight(arg);
  return term->cache.goal_weight = weight;
}

Priorities ClauseJudge::judge(Literals literals, Pedigree pedigree) const {
  double plain = 0;
  double relevant = 0;
  std::uint32_t flags = 0;
  bool has_positive = false;
  for (const Literal& literal : literals) {
    const double factor = literal.positive ? strategy_.positive_factor : 1;
    const int variables = literal.left->variable_occurrences + literal.right->variable_occurrences;
    plain += factor * (kSymbolWeight * static_cast<double>(literal.size()) +
                       (strategy_.variable_weight - kSymbolWeight) * variables);
    relevant +=
        factor * (goal_weight(literal.left) + (literal.is_atom() ? 0 : goal_weight(literal.right)));
    flags |= literal.left->flags | literal.right->flags;
    has_positive |= literal.positive;
  }
  const auto finish = [&](double weight) {
    weight += static_cast<double>(literals.size()) * strategy_.literal_weight +
              pedigree.guesses * strategy_.guess_weight;
    return static_cast<std::uint32_t>(std::min<double>(
        weight * (pedigree.from_goal ? 1 : strategy_.axiom_factor), (1 << kWeightBits) - 1));
  };
  const std::uint32_t by_size = finish(plain);
  const std::uint32_t by_goal = finish(relevant);
  const auto tier = [](std::size_t number) {
    return static_cast<std::uint32_t>(std::min<std::size_t>(number, 0xFFF)) << kWeightBits;
  };
  Priorities priorities{};
  priorities[queue::kShallowest] = tier(pedigree.depth) | by_goal;
  priorities[queue::kLightest] = by_size;
  priorities[queue::kRelevant] = by_goal;
  priorities[queue::kSupport] = tier(pedigree.from_goal ? 0 : 1) | by_goal;
  priorities[queue::kNegative] = tier(has_positive ? 1 : 0) | by_goal;
  priorities[queue::kGround] = tier(flags & kHasVariable) | by_goal;
  priorities[queue::kShortest] = tier(literals.size()) | by_size;
  priorities[queue::kFirstOrder] = tier(flags & kHasAppliedVariable) | by_goal;
  return priorities;
}

}  // namespace pride
