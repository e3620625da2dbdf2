#include "agents/intake/selection.hpp"

#include <numeric>

#include "guidance/guide.hpp"

namespace pride {
namespace {

std::vector<Level> levels_under(const Strategy& strategy, const RelevanceGraph& graph,
                                Meter& meter) {
  Horizon horizon{.follows_definitions = strategy.keep_definitions};
  if (strategy.filter_depth > 0) horizon.level = strategy.filter_depth;
  if (strategy.filter_size > 0) horizon.statements = strategy.filter_size;
  return strategy.filter == Filter::kMepo ? graph.mepo(strategy.pass_mark, meter, horizon)
                                          : graph.sine(strategy.tolerance, meter, horizon);
}

}  // namespace

StatementSelection::StatementSelection(Blackboard& blackboard, const Strategy& strategy,
                                       Meter& meter)
    : strategy_(strategy),
      meter_(meter),
      graph_(blackboard.groundwork.relevance(strategy.preprocessing.unfolding,
                                             blackboard.verdict.stop_flag())) {
  if (strategy.filter == Filter::kLearned && AxiomRankings::can_rank(blackboard.statements)) {
    select_by_rank(blackboard.statements, blackboard.rankings.by(Guide::or_built_in(strategy.guide),
                                                                 blackboard.verdict.stop_flag()));
  } else {
    select_by_level();
  }
}

StatementSelection::Selected StatementSelection::next() {
  if (next_ == selected_.size()) select_by_level();
  return selected_[next_++];
}

bool StatementSelection::is_offered(std::uint32_t statement) const {
  const RelevanceGraph::Entry& entry = graph_.entries()[statement];
  return entry.is_present && (strategy_.keep_definitions || !entry.defines);
}

// By level, and then in the order of the problem. A counting sort, since libraries are large.
void StatementSelection::select_by_level() {
  constexpr std::size_t kFirstBatch = 32'768;
  const std::vector<Level> levels = levels_under(strategy_, graph_, meter_);
  const auto for_each_offered = [&](const auto& visit) {
    for (std::uint32_t i = 0; i < levels.size(); ++i) {
      if (levels[i] == kIrrelevant && strategy_.filter_depth > 0) continue;
      if (is_offered(i)) visit(i);
    }
  };
  // The irrelevant ones come after the deepest level.
  std::size_t last_rank = 1;
  for (const Level level : levels) {
    if (level != kIrrelevant) last_rank = std::max<std::size_t>(last_rank, level + 1);
  }
  const auto rank_of = [&](std::uint32_t statement) {
    return std::min<std::size_t>(levels[statement], last_rank);
  };
  std::vector<std::size_t> places(last_rank + 2);
  for_each_offered([&](std::uint32_t statement) { ++places[rank_of(statement) + 1]; });
  std::partial_sum(places.begin(), places.end(), places.begin());
  size_ = places.back();
  if (strategy_.filter_size > 0) size_ = std::min(size_, places[1] + strategy_.filter_size);
  selected_.resize(std::min(size_, std::max(kFirstBatch, 4 * next_)));
  for_each_offered([&](std::uint32_t statement) {
    const std::size_t place = places[rank_of(statement)]++;
    if (place < selected_.size()) selected_[place] = {statement, levels[statement]};
  });
}

// Each level has as many axioms as all before it.
void StatementSelection::select_by_rank(const Statements& statements,
                                        const std::vector<RankedAxiom>& ranking) {
  constexpr std::size_t kOnFirstLevel = 4;
  constexpr std::size_t kFewestByMass = 8;
  meter_.tick(statements.size() / 8);
  for (std::uint32_t i = 0; i < statements.size(); ++i) {
    if (statements[i].kind != TypedStatement::Kind::kAxiom && is_offered(i))
      selected_.push_back({i, 0});
  }
  std::size_t taken = 0;
  for (const RankedAxiom& axiom : ranking) {
    const auto level = static_cast<Level>(1 + std::bit_width(taken / kOnFirstLevel));
    if ((strategy_.filter_depth > 0 && level > strategy_.filter_depth) ||
        (strategy_.filter_size > 0 && std::cmp_equal(taken, strategy_.filter_size)) ||
        (taken >= kFewestByMass && axiom.mass > strategy_.filter_mass))
      break;
    if (!is_offered(axiom.statement)) continue;
    selected_.push_back({axiom.statement, level});
    ++taken;
  }
  size_ = selected_.size();
}

}  // namespace pride
