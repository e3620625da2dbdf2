#include "strategies/clause_priority.hpp"

#include <bit>
#include <random>
#include <utility>

#include "core/term/subterms.hpp"

namespace pride {
namespace {

constexpr int kSymbolWeight = 10;
constexpr int kWeightBits = 20;

}  // namespace

ClauseJudge::ClauseJudge(const Strategy& strategy, std::span<const SymbolUse> census,
                         std::span<const InitialClause> clauses, std::uint64_t seed)
    : strategy_(strategy) {
  constexpr int kGrades = 4;
  std::mt19937_64 random(seed);
  const int lightest = strategy.goal_symbol_weight;
  for (const SymbolUse& use : census) {
    const int grade = strategy.graded_symbols ? std::min<int>(use.level + 1, kGrades) : kGrades;
    const int weight =
        use.in_goal ? lightest : lightest + (kSymbolWeight - lightest) * grade / kGrades;
    const std::uint64_t noise = random() % (strategy.weight_noise + 1);
    symbol_weights_.push_back(weight + noise);
  }
  if (!strategy.goal_terms) return;
  for (const InitialClause& clause : clauses) {
    walk(clause.step->literals(), [&](Term term) {
      if (clause.in_goal && term->is_ground()) term->cache.goal_weight = lightest;
      return clause.in_goal;
    });
  }
}

std::uint32_t ClauseJudge::weight_of_head(Term term) const {
  std::uint32_t weight = term->is_flex() ? strategy_.variable_weight : kSymbolWeight;
  if (term->has_symbol_head() && term->index() < symbol_weights_.size())
    weight = symbol_weights_[term->index()];
  return weight + (term->head_size() - 1) * kSymbolWeight;
}

std::uint32_t ClauseJudge::weigh(Term term) const {
  std::uint32_t weight = weight_of_head(term);
  for (Term arg : term->args()) weight += goal_weight(arg);
  return term->cache.goal_weight = weight;
}

std::uint32_t ClauseJudge::weight_of_unseen(Term term) {
  if (term->arity == 0) return goal_weight(term);
  if (last_seen_in_.size() <= term->id) last_seen_in_.resize(2 * term->id + 1);
  std::uint32_t weight = kSymbolWeight;
  if (std::exchange(last_seen_in_[term->id], clause_) != clause_) {
    weight = weight_of_head(term);
    for (Term arg : term->args()) weight += weight_of_unseen(arg);
  }
  return std::min(weight, goal_weight(term));
}

Priorities ClauseJudge::judge(Literals literals, Pedigree pedigree) {
  const auto relevant_weight = [&](Term term) {
    return strategy_.shared_subterms ? weight_of_unseen(term) : goal_weight(term);
  };
  ++clause_;
  double plain = 0;
  double relevant = 0;
  std::uint32_t flags = 0;
  std::uint32_t variables = 0;
  bool has_positive = false;
  for (const Literal& literal : literals) {
    const double factor = literal.positive ? strategy_.positive_factor : 1;
    const int occurrences =
        literal.left->variable_occurrences + literal.right->variable_occurrences;
    plain += factor * (kSymbolWeight * static_cast<double>(literal.size()) +
                       (strategy_.variable_weight - kSymbolWeight) * occurrences);
    const std::uint32_t left = relevant_weight(literal.left);
    const std::uint32_t right = literal.is_atom() ? 0 : relevant_weight(literal.right);
    relevant +=
        factor * (std::max(left, right) + strategy_.lighter_side_factor * std::min(left, right));
    flags |= literal.left->flags | literal.right->flags;
    variables |= literal.left->variable_mask | literal.right->variable_mask;
    has_positive |= literal.positive;
  }
  const auto finish = [&](double weight) {
    weight += static_cast<double>(literals.size()) * strategy_.literal_weight +
              std::popcount(variables) * strategy_.diversity_weight +
              pedigree.guesses * strategy_.guess_weight + pedigree.depth * strategy_.depth_weight;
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
