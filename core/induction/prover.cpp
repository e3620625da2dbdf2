#include "core/induction/prover.hpp"

#include "core/induction/generalisation.hpp"
#include "core/induction/hypotheses.hpp"
#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr int kMostInductions = 5;
constexpr int kDeepestProof = 150;
constexpr int kSplitsOfClaim = 2;
constexpr std::size_t kMostCases = 200;
constexpr std::size_t kMostLiterals = 40;

// A conjunction, or an equivalence that is of no use as an equation.
bool branches(const Literal& literal) {
  if (shape_of(literal) != Shape::kEquivalence) return shape_of(literal) == Shape::kConjunction;
  return literal.positive ? is_compound(literal.left) || is_compound(literal.right)
                          : is_compound(literal.left) && is_compound(literal.right);
}

const Obstacle* first_of(const Simplified& simple, Obstacle::Kind kind) {
  const auto found = std::ranges::find(simple.obstacles, kind, &Obstacle::kind);
  return found == simple.obstacles.end() ? nullptr : &*found;
}

}  // namespace

Prover::Prover(Workshop& workshop, const Program& program, Lemmas& lemmas,
               evaluation::Tester& tester)
    : workshop_(workshop),
      bank_(workshop.bank),
      program_(program),
      lemmas_(lemmas),
      tester_(tester),
      laws_(workshop, program),
      simplifier_(workshop, program, lemmas, laws_) {}

Prover::Attempt Prover::attempt(const Goal& goal, Work work) {
  const Work deadline = workshop_.meter.work() + work;
  laws_.forget();
  tester_.forget_terms();
  wanted_.clear();
  cases_.clear();
  was_cut_ = false;
  Attempt result;
  for (int inductions = 0; inductions <= kMostInductions && result.proof == nullptr; ++inductions) {
    failures_.clear();
    path_.clear();
    const std::size_t known = lemmas_.size();
    result.proof = prove(goal, {inductions, deadline});
    if (workshop_.meter.work() > deadline) break;
    // With a new lemma, as few inductions may do.
    if (lemmas_.size() > known && result.proof == nullptr) --inductions;
  }
  result.is_exhausted = !was_cut_;
  result.wanted = std::move(wanted_);
  result.cases = std::move(cases_);
  return result;
}

const Step* Prover::prove(const Goal& goal, Effort effort) {
  ++goals_;
  if (workshop_.meter.work() > effort.deadline) {
    was_cut_ = true;
    return nullptr;
  }
  if (++effort.depth > kDeepestProof || goal.size() > kMostLiterals) return nullptr;
  if (const Step* known = recall(goal)) return known;
  Simplified simple;
  try {
    simple = simplifier_.simplify(goal);
  } catch (const Overrun&) {
    return nullptr;
  }
  if (!simple.is_valid) {
    const Step* proof = prove_simplified(simple, effort);
    if (proof == nullptr || simple.goal == goal) return proof;
    simple.reasons.insert(simple.reasons.begin(), {proof});
  }
  return conclude(simple.reasons.size() > 1 || simple.is_valid ? Rule::kRewrite : Rule::kClausify,
                  goal, simple.reasons);
}

const Step* Prover::prove_simplified(const Simplified& simple, Effort effort) {
  const Goal& goal = simple.goal;
  if (const Step* known = recall(goal)) return known;
  const auto universal = std::ranges::find(goal, Shape::kUniversal, shape_of);
  if (universal != goal.end()) return introduce(goal, universal - goal.begin(), effort);
  if (const auto solved = find_solved_variable(goal))
    return prove_each(goal, {eliminate_variable(bank_, goal, *solved)}, effort);
  return effort.is_claim ? prove_claim(simple, effort) : take_apart(simple, effort);
}

// The parts of a claim may need each other as hypotheses, so it first tries an induction as a
// whole.
const Step* Prover::prove_claim(const Simplified& simple, Effort effort) {
  effort.is_claim = false;
  effort.splits = kSplitsOfClaim;
  Effort plain = share_of(effort, 2);
  plain.inductions = 0;
  if (const Step* proof = take_apart(simple, plain); proof != nullptr || effort.inductions == 0)
    return proof;
  const bool has_parts = std::ranges::any_of(simple.goal, branches) ||
                         first_of(simple, Obstacle::Kind::kCondition) != nullptr;
  if (const Step* proof = has_parts ? induct(simple, share_of(effort, 2)) : nullptr) return proof;
  if (has_parts) return take_apart(simple, effort);
  const bool has_shapes = first_of(simple, Obstacle::Kind::kShape) != nullptr;
  if (const Step* proof = speculate(simple, share_of(effort, has_shapes ? 2 : 1))) return proof;
  return has_shapes ? split(simple.goal, first_of(simple, Obstacle::Kind::kShape)->subject, effort)
                    : nullptr;
}

const Step* Prover::take_apart(const Simplified& simple, Effort effort) {
  const Goal& goal = simple.goal;
  if (const std::optional<const Step*> proof = use_identity(goal, effort)) return *proof;
  if (const auto branching = std::ranges::find_if(goal, branches); branching != goal.end())
    return split_literal(goal, branching - goal.begin(), effort);
  if (!path_.empty() && !std::exchange(effort.is_offered, true) && cases_.size() < kMostCases) {
    const std::size_t place = cases_.size();
    const Step* proof = take_apart(simple, effort);
    if (proof == nullptr) cases_.insert(cases_.begin() + static_cast<std::ptrdiff_t>(place), goal);
    return proof;
  }
  if (const std::optional<const Step*> proof = use_hypotheses(simple, Fit::kExact, effort))
    return *proof;
  if (const Obstacle* condition = first_of(simple, Obstacle::Kind::kCondition))
    return split(goal, condition->subject, effort);
  return get_unstuck(simple, effort);
}

// Up to here there was no choice. A variable that a call waits for is split before a lemma is
// guessed, and any other term after that.
const Step* Prover::get_unstuck(const Simplified& simple, Effort effort) {
  const auto urgency = [&](const Obstacle& obstacle) {
    if (obstacle.kind == Obstacle::Kind::kRecursion) return 2;
    if (obstacle.kind != Obstacle::Kind::kShape ||
        program_.datatype_of(obstacle.subject->type) == nullptr)
      return 0;
    return obstacle.subject->is_variable() ? 3 : 1;
  };
  const auto best = std::ranges::max_element(simple.obstacles, {}, urgency);
  const int need = effort.splits == 0 || best == simple.obstacles.end() ? 0 : urgency(*best);
  const auto try_split = [&](Effort allowed) {
    --allowed.splits;
    return split(simple.goal, best->subject, allowed);
  };
  const auto equivalence = std::ranges::find_if(simple.goal, [](const Literal& literal) {
    return literal.positive && shape_of(literal) == Shape::kEquivalence;
  });
  Effort plain = share_of(effort, 2);
  plain.inductions = 0;
  if (equivalence != simple.goal.end()) {
    if (const Step* proof = split_literal(simple.goal, equivalence - simple.goal.begin(), plain))
      return proof;
  }
  if (const Step* proof =
          need > 0 ? try_split(effort.inductions == 0 ? share_of(effort, 2) : plain) : nullptr)
    return proof;
  Effort unsplit = effort;
  if (need > 0 && effort.inductions == 0) unsplit.splits = 0;
  if (const std::optional<const Step*> proof = use_hypotheses(simple, Fit::kLoose, unsplit))
    return *proof;
  if (effort.inductions == 0) return nullptr;
  if (const Step* proof = speculate(simple, share_of(effort, need > 0 ? 2 : 1))) return proof;
  return need > 0 ? try_split(effort) : nullptr;
}

// From a lemma that differs only in the names of its variables.
const Step* Prover::recall(const Goal& goal) {
  const Step* lemma = lemmas_.variant_of(goal);
  if (lemma == nullptr) return nullptr;
  const std::vector<Term> theirs = FreeVariables(bank_, lemma->literals()).terms();
  const std::vector<Term> ours = FreeVariables(bank_, goal).terms();
  std::vector<Term> values(lemma->clause.variable_limit);
  if (!std::ranges::equal(theirs, ours, {}, &TermNode::type, &TermNode::type)) return nullptr;
  for (std::size_t i = 0; i < ours.size(); ++i) values[theirs[i]->index()] = ours[i];
  if (substituted(bank_, {lemma->literals().begin(), lemma->literals().end()}, values) != goal)
    return nullptr;
  const Premise instance = workshop_.recorder.instance(lemma, values);
  return conclude(Rule::kInstantiate, goal, {&instance, 1});
}

const Step* Prover::conclude(Rule rule, const Goal& goal, Premises premises) {
  return workshop_.recorder.derive(premises.empty() ? Rule::kTautology : rule, goal, premises);
}

// For the first of so many alternatives.
Prover::Effort Prover::share_of(Effort effort, std::size_t alternatives) const {
  const Work now = workshop_.meter.work();
  if (alternatives > 1 && effort.deadline > now)
    effort.deadline = now + (effort.deadline - now) * 2 / (alternatives + 1);
  return effort;
}

}  // namespace pride::induction
