#include "guidance/axiom_survey.hpp"

#include <cmath>
#include <ranges>

#include "core/base/hash.hpp"
#include "guidance/outline.hpp"

namespace pride {
namespace {

constexpr std::size_t kNeighbours = 24;
constexpr std::size_t kRankedBySimilarity = 2048;
constexpr Level kFarthest = 8;

bool is_axiom(const TypedStatement& statement) {
  return statement.kind == TypedStatement::Kind::kAxiom;
}

}  // namespace

FormulaShape shape_of_goal(const Statements& statements) {
  for (const TypedStatement& statement : statements.all() | std::views::reverse) {
    if (statement.kind == TypedStatement::Kind::kGoal)
      return shape_of(statement.step->literals()[0].left);
  }
  return 0;
}

AxiomSurvey::AxiomSurvey(Groundwork& groundwork, const Guide& guide, const std::atomic<bool>* stop)
    : statements_(groundwork.statements),
      index_(groundwork.patterns(stop)),
      meter_(stop),
      matcher_(weigh_patterns()) {
  const RelevanceGraph& graph = groundwork.relevance(Unfolding::kNone, stop);
  const Horizon horizon{.level = kFarthest - 1};
  levels_ = {graph.sine(1, meter_, horizon), graph.sine(3, meter_, horizon),
             graph.mepo(0.6, meter_, horizon)};
  mark_goal();
  find_neighbours();
  recall(guide);
}

// Returns the weights of the symbols.
std::vector<float> AxiomSurvey::weigh_patterns() {
  const auto size = static_cast<float>(statements_.size());
  standings_.reserve(index_.pattern_count());
  for (Pattern pattern = 0; pattern < index_.pattern_count(); ++pattern) {
    const auto others = static_cast<float>(index_.statements_with(pattern));
    standings_.push_back(
        {.rarity = magnitude(size / others - 1) + 0.1F, .family = index_.family_of(pattern)});
  }
  std::vector<float> weights(statements_.symbol_limit());
  for (SymbolId symbol = 0; symbol < weights.size(); ++symbol) {
    if (const std::optional<Pattern> pattern = index_.find(PatternIndex::kSymbol, mix(0, symbol)))
      weights[symbol] = standings_[*pattern].rarity;
  }
  return weights;
}

void AxiomSurvey::mark_goal() {
  for (std::uint32_t i = 0; i < statements_.size(); ++i) {
    if (is_axiom(statements_[i])) continue;
    meter_.tick(index_[i].patterns.size());
    matcher_.add_goal(statements_[i].step->literals()[0]);
    for (const Pattern pattern : index_[i].patterns) {
      Standing& standing = standings_[pattern];
      if (std::exchange(standing.in_goal, true) || index_.statements_with(pattern) == 1) continue;
      goal_weights_[standing.family] += standing.rarity;
      goal_rarest_[standing.family] = std::max(goal_rarest_[standing.family], standing.rarity);
    }
  }
}

void AxiomSurvey::find_neighbours() {
  float goal_weight = 1;
  for (const float weight : goal_weights_) goal_weight += weight;
  similarities_.resize(statements_.size());
  for (std::uint32_t i = 0; i < statements_.size(); ++i) {
    if (!is_axiom(statements_[i])) continue;
    meter_.tick(index_[i].patterns.size());
    float shared = 0;
    float own = 1;
    for (const Pattern pattern : index_[i].patterns) {
      own += standings_[pattern].rarity;
      shared += standings_[pattern].in_goal ? standings_[pattern].rarity : 0;
    }
    similarities_[i] = shared / std::sqrt(own * goal_weight);
  }
  best_similarities_.resize(std::min(statements_.size(), kRankedBySimilarity));
  std::ranges::partial_sort_copy(similarities_, best_similarities_, std::greater());
  const auto neighbours = best_similarities_ | std::views::take(kNeighbours);
  float total = 0;
  for (const float similarity : neighbours) total += similarity * similarity;
  for (std::uint32_t i = 0; i < statements_.size(); ++i) {
    const float similarity = similarities_[i];
    if (similarity == 0 || similarity < neighbours.back()) continue;
    for (const Pattern pattern : index_[i].patterns)
      standings_[pattern].context += similarity * similarity / total;
  }
}

// A proof of the goal itself is not recalled, so a problem looks the same in training as later.
void AxiomSurvey::recall(const Guide& guide) {
  reputation_numbers_.resize(index_.pattern_count());
  reputations_.resize(1);
  for (std::uint32_t i = 0; i < statements_.size(); ++i) {
    std::uint32_t& number = reputation_numbers_[index_[i].shape];
    if (number == 0) {
      number = reputations_.size();
      reputations_.emplace_back();
    }
    const auto twins = static_cast<float>(index_.statements_with(index_[i].shape));
    const float relative = similarities_[i] / (best_similarities_[0] + 1e-6F);
    reputations_[number].similarity =
        std::max(reputations_[number].similarity, relative / std::sqrt(std::sqrt(twins)));
  }
  // The first one stands for the shapes that the problem lacks.
  const auto reputation_of = [&](FormulaShape shape) {
    const std::optional<Pattern> pattern = index_.find(PatternIndex::kShape, shape);
    return &reputations_[pattern ? reputation_numbers_[*pattern] : 0];
  };
  const auto cube = [](float number) { return number * number * number; };
  const FormulaShape own_goal = shape_of_goal(statements_);
  std::vector<Reputation*> used;
  guide.for_each_precedent([&](FormulaShape goal, std::span<const FormulaShape> premises) {
    if (goal == own_goal) return;
    meter_.tick(premises.size());
    const float nearness = reputation_of(goal)->similarity;
    float company = 0;
    used.clear();
    for (const FormulaShape premise : premises)
      company += cube(used.emplace_back(reputation_of(premise))->similarity);
    for (Reputation* premise : used) {
      ++premise->uses;
      premise->broad_votes += nearness * nearness;
      premise->sharp_votes += cube(nearness * nearness);
      premise->company +=
          std::max(0.0F, company - cube(premise->similarity)) / static_cast<float>(used.size());
    }
  });
}

AxiomSurvey::Description AxiomSurvey::describe(std::uint32_t axiom) const {
  const TypedStatement& statement = statements_[axiom];
  Description description;
  Outline outline;
  outline.count(statement.step->literals()[0].left);
  outline.describe(description);
  description.add(statement.defines.has_value());
  description.add_magnitudes(statement.symbols.size(), index_.statements_with(index_[axiom].shape),
                             statements_.size(), goal_weights_[PatternIndex::kSubterm]);
  for (const std::vector<Level>& levels : levels_)
    description.add_magnitudes(std::min(levels[axiom], kFarthest));
  const float similarity = similarities_[axiom];
  description.add(similarity);
  description.add_ratio(similarity, best_similarities_[0]);
  description.add_magnitudes(
      std::ranges::lower_bound(best_similarities_, similarity, std::greater()) -
      best_similarities_.begin());
  compare(axiom, description);
  for (const GoalMatcher::Tally& tally : matcher_.match(statement.step->literals()[0])) {
    description.add_magnitudes(tally.parts - tally.matched, tally.heaviest_matched,
                               tally.heaviest_unmatched, tally.weight_matched);
    description.add_ratio(tally.matched, tally.parts);
    description.add_ratio(tally.opposed, tally.parts);
  }
  add_reputation(axiom, description);
  return description;
}

void AxiomSurvey::compare(std::uint32_t axiom, Description& description) const {
  struct Overlap {
    float shared = 0;
    float foreign = 0;
    float supported = 0;  // the part of `foreign` that the neighbours have
    float rarest_shared = 0;
    float rarest_foreign = 0;
    float least_context = 1;
  };
  std::array<Overlap, kFamilies> overlaps;
  for (const Pattern pattern : index_[axiom].patterns) {
    const Standing& standing = standings_[pattern];
    Overlap& overlap = overlaps[standing.family];
    if (standing.in_goal) {
      overlap.shared += standing.rarity;
      overlap.rarest_shared = std::max(overlap.rarest_shared, standing.rarity);
    } else {
      overlap.foreign += standing.rarity;
      overlap.supported += standing.rarity * std::sqrt(std::min(standing.context, 1.0F));
      overlap.rarest_foreign = std::max(overlap.rarest_foreign, standing.rarity);
      overlap.least_context = std::min(overlap.least_context, standing.context);
    }
  }
  for (std::size_t family = 0; family < kFamilies; ++family) {
    const Overlap& overlap = overlaps[family];
    description.add_magnitudes(overlap.shared, overlap.foreign, 64 * overlap.least_context);
    description.add_ratio(overlap.shared, overlap.shared + overlap.foreign);
    description.add_ratio(overlap.shared, goal_weights_[family]);
    description.add_ratio(overlap.supported, overlap.foreign);
    description.add_ratio(overlap.rarest_shared, goal_rarest_[family]);
    description.add(overlap.rarest_shared, overlap.rarest_foreign);
  }
}

// These come last: training hides them at times, for the sake of libraries with no precedents.
void AxiomSurvey::add_reputation(std::uint32_t axiom, Description& description) const {
  const Pattern shape = index_[axiom].shape;
  const Reputation& reputation = reputations_[reputation_numbers_[shape]];
  const auto twins = static_cast<float>(index_.statements_with(shape));
  description.add_magnitudes(reputation.uses, 4 * reputation.uses / twins,
                             64 * reputation.broad_votes, 256 * reputation.sharp_votes,
                             256 * reputation.company);
  description.add_ratio(reputation.broad_votes, reputation.uses);
  description.add_ratio(reputation.company, reputation.uses);
}

}  // namespace pride
