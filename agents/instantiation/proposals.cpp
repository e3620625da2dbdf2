#include "agents/instantiation/proposals.hpp"

#include <bit>

#include "core/base/hash.hpp"
#include "core/term/theory.hpp"

namespace pride {

void Proposals::start_round() {
  proposals_.clear();
  proposed_ = KeySet();
  values_.roll_back({});
  is_partial_ = false;
}

std::uint64_t Proposals::key_of(const Schema* schema, Terms values) {
  std::uint64_t key = mix(1, schema == nullptr ? 0 : schema->number);
  for (Term value : values) key = mix(key, value == nullptr ? 0 : value->id);
  return key;
}

void Proposals::find_instances(Schema& schema, Work effort) {
  if (schema.triggers.empty()) choose_triggers(algebra_, schema);
  for (const Trigger& trigger : schema.triggers) {
    matcher_.start(schema, bank_.meter().work() + effort);
    search({schema, trigger});
  }
}

// Goes through the enumerated values by the sum of their positions, and stops after a few finds.
void Proposals::search(Walk walk) {
  std::size_t most_ranks = 0;
  for (const Pattern& pattern : walk.trigger) {
    if (pattern.term->is_flex() && pattern.term->arity > 0)
      walk.surcharge += setting_.abstraction_cost;
    if (!pattern.term->is_variable()) continue;
    ++walk.enumerated;
    walk.values.resize(walk.trigger.size());
    const Terms values = pool_.values_of(pattern.term->type);
    walk.values[&pattern - walk.trigger.data()] = values;
    most_ranks += values.size() - 1;
  }
  const std::size_t enough = 2 + walk.schema.instances / 8;
  walk.all_enumerated = walk.enumerated;
  if (walk.enumerated > 0) walk.surcharge += setting_.enumeration_cost;
  const std::uint32_t surcharge = walk.surcharge;
  for (std::size_t ranks = 0; ranks <= most_ranks && walk.found < enough; ++ranks) {
    walk.ranks = walk.all_ranks = ranks;
    walk.surcharge = surcharge + setting_.rank_cost * std::bit_width(ranks);
    if (follow(walk, 0, walk.schema.generation)) continue;
    is_partial_ = true;
    return;
  }
}

bool Proposals::follow(Walk& walk, std::size_t position, Generation generation) {
  if (position == walk.trigger.size()) return solve(walk, generation);
  if (setting_.prune_matches && matcher_.satisfies_any(walk.trigger[position].completed))
    return matcher_.has_time();
  if (walk.trigger[position].term->is_variable()) return enumerate(walk, position, generation);
  return matcher_.match(walk.trigger[position], [&](Congruence::Node node) {
    return follow(walk, position + 1,
                  std::max(generation, pool_.generation_of(branch_.term(node))));
  });
}

bool Proposals::enumerate(Walk& walk, std::size_t position, Generation generation) {
  Term variable = walk.trigger[position].term;
  const Terms values = walk.values[position];
  const std::size_t ranks = walk.ranks;
  bool goes_on = true;
  --walk.enumerated;
  for (std::size_t rank = walk.enumerated == 0 ? ranks : 0;
       goes_on && rank <= ranks && rank < values.size(); ++rank) {
    walk.ranks = ranks - rank;
    goes_on = matcher_.bind(variable, values[rank], [&] {
      return follow(walk, position + 1, std::max(generation, pool_.generation_of(values[rank])));
    });
  }
  ++walk.enumerated;
  walk.ranks = ranks;
  return goes_on;
}

bool Proposals::solve(Walk& walk, Generation generation) {
  const std::uint32_t open = std::ranges::count_if(walk.schema.variables, [&](Term variable) {
    return matcher_.values()[variable->index()] == nullptr && is_numeric(variable->type);
  });
  return matcher_.solve(walk.schema, [&] { return rate(walk, generation, open); });
}

// There is no end to solved instances that the branch refutes, so those are not free.
bool Proposals::rate(Walk& walk, Generation generation, std::uint32_t solved) {
  Schema& schema = walk.schema;
  const Terms values = matcher_.values().first(schema.step->clause.variable_limit);
  bank_.meter().tick(4 + values.size());
  // The value of an applied variable may have ignored its arguments.
  for (Term variable : schema.variables) {
    if (values[variable->index()] == nullptr)
      return matcher_.bind(variable, pool_.values_of(variable->type)[0],
                           [&] { return rate(walk, generation, solved); });
  }
  const std::uint64_t key = key_of(&schema, values);
  if (taken_.contains(key) || proposed_.contains(key)) return true;
  std::uint32_t novelty = 0;
  std::uint32_t open = 0;
  std::uint32_t surcharge = walk.surcharge + setting_.solving_cost * solved;
  for (const Literal& literal : schema.step->literals()) {
    const std::size_t coincidences = matcher_.coincidences();
    const Congruence::Node value = matcher_.evaluate(literal, novelty);
    if (value == Congruence::kTrue) {
      if (setting_.coincidence_cost == 0 || walk.surcharge > 0 ||
          matcher_.coincidences() == coincidences)
        return true;
      surcharge += setting_.coincidence_cost;
    }
    if (value != Congruence::kFalse) ++open;
  }
  const std::uint32_t cost = surcharge + setting_.generation_cost * generation +
                             setting_.open_cost * open + setting_.novelty_cost * novelty +
                             setting_.distance_cost * schema.distance +
                             setting_.use_cost * std::bit_width(schema.instances + walk.found);
  bank_.meter().tick(12);
  proposed_.insert(key);
  const float score = guide_.score(key, schema, values,
                                   {generation, open, novelty, solved, walk.trigger.size(),
                                    walk.all_enumerated, walk.all_ranks, walk.found});
  proposals_.push_back({key, open + solved == 0 ? 0 : cost, score,
                        static_cast<Generation>(generation + 1), &schema, values_.copy(values)});
  ++walk.found;
  return true;
}

// Applications that differ in their functions would be equal if those were.
void Proposals::compare(Congruence::Node first, Congruence::Node second) {
  Term one = branch_.term(first);
  Term other = branch_.term(second);
  bank_.meter().tick(1 + one->arity);
  if (one->arity != other->arity || one->annotation != other->annotation ||
      branch_.leader(first) == branch_.leader(second))
    return;
  const auto differ = [&](std::size_t i) {
    return branch_.leader(branch_.args(first)[i]) != branch_.leader(branch_.args(second)[i]);
  };
  std::uint32_t differences = 0;
  for (std::size_t i = 0; i < one->arity; ++i) differences += differ(i) ? 1 : 0;
  const Generation generation = std::max(pool_.generation_of(one), pool_.generation_of(other));
  for (std::size_t i = 0; i < one->arity; ++i) {
    if (!one->arg(i)->type->is_function() || !differ(i)) continue;
    std::array sides{one->arg(i), other->arg(i)};
    std::ranges::sort(sides, {}, &TermNode::id);
    const std::uint64_t key = key_of(nullptr, sides);
    bank_.meter().tick(8);
    if (taken_.contains(key) || !proposed_.insert(key)) continue;
    proposals_.push_back({key,
                          setting_.comparison_cost * differences +
                              setting_.generation_cost * std::uint32_t{generation},
                          -Network::kHighestScore, static_cast<Generation>(generation + 1), nullptr,
                          values_.copy(Terms(sides))});
  }
}

void Proposals::find_comparisons(Work effort) {
  const Work deadline = bank_.meter().work() + effort;
  for (Congruence::Node node = 0; node < branch_.size(); ++node) {
    Term term = branch_.term(node);
    const auto is_function = [](Term arg) { return arg->type->is_function(); };
    if (!term->has(kHasFunctionalSubterm) || !is_transparent(term) || is_equation(term) ||
        branch_.is_duplicate(node) || std::ranges::none_of(term->args(), is_function))
      continue;
    for (const Congruence::Node other : branch_.with_head(term->index())) {
      if (other >= node) break;
      compare(other, node);
    }
    if (bank_.meter().work() < deadline) continue;
    is_partial_ = true;
    return;
  }
}

std::span<const Proposal> Proposals::take_best(std::size_t count) {
  bank_.meter().tick(proposals_.size() * std::bit_width(proposals_.size()) / 2);
  std::ranges::stable_sort(proposals_, {}, &Proposal::cost);
  const std::size_t conflicts = std::ranges::count(proposals_, 0, &Proposal::cost);
  const std::size_t taken = std::min(proposals_.size(), std::clamp(conflicts, count, 4 * count));
  if (const std::size_t learned = guide_.claim_turns(taken - std::min(taken, conflicts))) {
    const std::span rest = std::span(proposals_).subspan(taken - learned);
    bank_.meter().tick(rest.size() * std::bit_width(rest.size()) / 2);
    std::ranges::stable_sort(rest, std::greater(), &Proposal::score);
  }
  proposals_.resize(taken);
  for (const Proposal& proposal : proposals_) taken_.insert(proposal.key);
  return proposals_;
}

std::size_t Proposals::bytes() const {
  return values_.bytes() + taken_.bytes() + proposed_.bytes() +
         proposals_.capacity() * sizeof(Proposal);
}

}  // namespace pride
