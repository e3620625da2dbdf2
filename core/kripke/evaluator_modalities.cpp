// The formulas whose truth depends on other worlds.
#include <utility>

#include "core/kripke/evaluator.hpp"

namespace pride::kripke {

using Kind = Expression::Kind;

bool Evaluator::decide_modality(const Expression& formula, World world, const Scope& scope) {
  const Expressions& parts = formula.parts;
  switch (formula.kind) {
    case Kind::kObligation:
      return is_obligatory(truth_set(*parts[1], scope), truth_set(*parts[0], scope));
    case Kind::kObligationAmong: {
      const Worlds versions = successors(formula.index, world);
      const Worlds duty = truth_set(*parts[0], scope);
      return is_obligatory(versions, duty) && !includes(duty, versions);
    }
    case Kind::kBestWorlds: {
      const Worlds condition = truth_set(*parts[1], scope);
      Worlds best(worlds_);
      for (World other = 0; other < worlds_; ++other)
        best[other] = condition[other] && includes(successors(formula.index, other), condition);
      return holds_in(best, *parts[0], scope);
    }
    case Kind::kAlwaysBefore: {
      Worlds earlier(worlds_);
      for (World other = 0; other < worlds_; ++other)
        earlier[other] = successors(formula.index, other)[world];
      return holds_in(earlier, *parts[0], scope);
    }
    case Kind::kCommon: return holds_in(reachable(formula.index, world), *parts[0], scope);
    case Kind::kShift: return holds_in(truth_set(*parts[0], scope), *parts[1], scope);
    case Kind::kSelected:
      return holds_in(selected(world, truth_set(*parts[0], scope)), *parts[1], scope);
    case Kind::kAnnouncement: return holds_after(formula, world, scope);
    default: return holds_in(successors(formula.index, world), *parts[0], scope);
  }
}

bool Evaluator::holds_in(const Worlds& set, const Expression& formula, const Scope& scope) {
  for (World world = 0; world < worlds_; ++world) {
    if (set[world] && left_->first[world] && !holds(formula, world, scope)) return false;
  }
  return true;
}

// The structure is cut down for as long as the operand is evaluated.
bool Evaluator::holds_after(const Expression& announcement, World world, const Scope& scope) {
  Worlds left = truth_set(*announcement.parts[0], scope);
  if (!left[world]) return true;
  const auto before =
      std::exchange(left_, parts_.try_emplace(std::move(left), parts_.size()).first);
  const bool result = holds(*announcement.parts[1], world, scope);
  left_ = before;
  return result;
}

// In one or more steps of the group's agents.
Worlds Evaluator::reachable(std::uint32_t group, World start) {
  Worlds reached(worlds_);
  for (std::vector<World> later{start}; !later.empty();) {
    const World from = later.back();
    later.pop_back();
    for (const std::uint32_t agent : semantics_.group(group)) {
      bank_.meter().tick(worlds_);
      for (World to = 0; to < worlds_; ++to) {
        if (reached[to] || !left_->first[to] || !successors(agent, from)[to]) continue;
        reached[to] = true;
        later.push_back(to);
      }
    }
  }
  return reached;
}

Worlds Evaluator::truth_set(const Expression& formula, const Scope& scope) {
  Worlds set(worlds_);
  for (World world = 0; world < worlds_; ++world)
    set[world] = left_->first[world] && holds(formula, world, scope);
  return set;
}

Value Evaluator::proposition(const Worlds& set) {
  return values_.function([set](const Value& world) { return truth(set[world.identity]); });
}

bool Evaluator::is_obligatory(const Worlds& context, const Worlds& duty) {
  return structure_.obligation &&
         printed(*structure_.obligation)(proposition(context))(proposition(duty)).is_true();
}

Worlds Evaluator::selected(World world, const Worlds& antecedent) {
  Worlds set(worlds_);
  if (!structure_.selection) return set;
  const Value row = printed(*structure_.selection)({world})(proposition(antecedent));
  for (World other = 0; other < worlds_; ++other) set[other] = row({other}).is_true();
  return set;
}

}  // namespace pride::kripke
