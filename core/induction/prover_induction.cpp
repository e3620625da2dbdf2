// Inductions, and the lemmas that are guessed for them.
#include "core/induction/generalisation.hpp"
#include "core/induction/hypotheses.hpp"
#include "core/induction/prover.hpp"
#include "core/preprocess/clausification.hpp"
#include "core/term/digest.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr int kSplitsOfCase = 3;
constexpr int kBeingTried = 1000;
constexpr std::uint32_t kLargestLemma = 60;

}  // namespace

const Step* Prover::speculate(const Simplified& simple, Effort effort) {
  const Goal& goal = simple.goal;
  Goal core = goal;
  std::erase_if(core, is_quantified_hypothesis);
  std::vector<Generalisation> guesses = generalise(bank_, program_, tester_, core);
  const std::uint64_t own = digest_of(goal);
  bool is_own_lemma = false;
  for (std::size_t i = 0; i < guesses.size(); ++i) {
    const Effort share = share_of(effort, guesses.size() - i + (is_own_lemma ? 0 : 1));
    if (digest_of(guesses[i].lemma) == own) {
      is_own_lemma = true;
      const Step* proof = induct(simple, share_of(effort, guesses.size() - i));
      if (proof == nullptr) continue;
      learn(proof);
      return proof;
    }
    if (const Step* lemma = prove_lemma(guesses[i].lemma, share)) {
      const Premise instance = workshop_.recorder.instance(lemma, guesses[i].values);
      return conclude(Rule::kInstantiate, goal, {&instance, 1});
    }
  }
  return is_own_lemma ? nullptr : induct(simple, effort);
}

const Step* Prover::prove_lemma(const Goal& lemma, Effort effort) {
  const std::uint64_t digest = digest_of(lemma);
  const auto [failure, is_new] = failures_.try_emplace(digest, 0);
  if (failure->second >= effort.inductions) return nullptr;
  failure->second = kBeingTried;
  effort.is_claim = true;
  effort.instantiations = Effort{}.instantiations;
  const Step* proof = prove(lemma, effort);
  failures_[digest] = proof == nullptr ? effort.inductions : 0;
  if (proof != nullptr) {
    learn(proof);
  } else if (is_new && Clause::over(lemma).size() <= kLargestLemma) {
    wanted_.push_back(lemma);
  }
  return proof;
}

void Prover::learn(const Step* lemma) {
  if (lemma->clause.size() > kLargestLemma || lemmas_.variant_of(lemma->literals()) != nullptr)
    return;
  lemmas_.add(lemma);
  if (const Step* law = permutation_law(lemma)) lemmas_.add(law);
}

const Step* Prover::induct(const Simplified& simple, Effort effort) {
  const std::uint64_t digest = digest_of(simple.goal);
  if (std::ranges::count(path_, digest) > 0) return nullptr;
  path_.push_back(digest);
  --effort.inductions;
  effort.splits = kSplitsOfCase;
  effort.instantiations = Effort{}.instantiations;
  effort.is_claim = effort.is_offered = false;
  const std::vector<Plan> plans = plan_inductions(bank_, program_, simple);
  const std::vector<SetGuess> guesses = guess_sets(bank_, program_, simple.goal);
  const Step* proof = nullptr;
  for (std::size_t i = 0, count = plans.size() + guesses.size(); i < count && proof == nullptr;
       ++i) {
    const Effort share = share_of(effort, count - i);
    proof = i < plans.size() ? follow(plans[i], simple.goal, share)
                             : follow(guesses[i - plans.size()], simple.goal, share);
  }
  path_.pop_back();
  return proof;
}

// Each premise of the axiom is a goal. The literals that the induction does not touch stay outside
// of the property, and serve in each case.
const Step* Prover::follow(const Plan& plan, const Goal& goal, Effort effort) {
  Goal inside;
  Goal outside;
  for (const Literal& literal : goal) {
    const auto has = [&](Term variable) {
      return has_variable(literal.left, variable->index()) ||
             has_variable(literal.right, variable->index());
    };
    (has(plan.subject) || std::ranges::any_of(plan.quantified, has) ? inside : outside)
        .push_back(literal);
  }
  Term claim = for_all(bank_, plan.quantified, formula_of(bank_, inside));
  const InductionSchema schema =
      plan.schema != nullptr ? *plan.schema : laws_.integer_induction(plan.subject->type);
  std::vector<Type> types;
  match_type(schema.subject->type, plan.subject->type, types);
  if (types.size() < schema.step->clause.type_variable_limit ||
      std::ranges::count(types, nullptr) > 0)
    return nullptr;
  std::vector<Term> values(schema.step->clause.variable_limit);
  if (plan.measure != nullptr) values[1] = abstract(bank_, plan.measure, {&plan.subject, 1});
  values[schema.subject->index()] = plan.subject;
  values[schema.property->index()] = property_for(plan, claim, Clause::over(goal).variable_limit);
  std::vector<Premise> premises{workshop_.recorder.instance(schema.step, values, types)};
  for (const Literal& literal : schema.step->literals()) {
    if (literal.positive && literal.left->head == schema.property->head) continue;
    Term premise = formula_of(bank_, literal.negated());
    Goal one = has_variable(premise, schema.property->index()) ? outside : goal;
    one.push_back(literal_of(bank_, substitute(bank_, premise, values, types)));
    premises.push_back({prove(one, effort)});
    if (premises.back().step == nullptr) return nullptr;
  }
  if (!plan.quantified.empty())
    premises.push_back(laws_.instance(literal_of(bank_, claim, false), plan.quantified));
  return conclude(Rule::kInduction, goal, premises);
}

// The instance takes the place of the hypothesis.
const Step* Prover::follow(const SetGuess& guess, const Goal& goal, Effort effort) {
  const Literal& hypothesis = guess.unfolded;
  Term instance = bank_.apply(hypothesis.left->arg(0), guess.set);
  if (instance->is(hypothesis.left->index(), 1)) return nullptr;
  Goal special = goal;
  special[guess.position] = literal_of(bank_, instance, hypothesis.positive);
  // Once a set is closed, what it says of its point is the goal itself.
  const bool is_induction = !hypothesis.positive;
  std::vector<Premise> premises{laws_.instance(hypothesis, {&guess.set, 1})};
  if (hypothesis != goal[guess.position])
    premises.push_back(definition_of_closure(workshop_, program_, goal[guess.position].left));
  for (; is_induction && instance->is(logic::kImplies, 2); instance = instance->arg(1)) {
    Goal closure = goal;
    std::erase_if(closure, [&](const Literal& literal) {
      return literal == goal[guess.position] || std::ranges::count(guess.absorbed, literal) > 0;
    });
    closure.push_back(literal_of(bank_, instance->arg(0)));
    premises.push_back({prove(closure, effort)});
    if (premises.back().step == nullptr) return nullptr;
    special[guess.position] = literal_of(bank_, instance->arg(1), false);
  }
  premises.push_back({is_induction ? prove_from_property(special, guess.position, guess.quantified)
                                   : prove(special, effort)});
  if (premises.back().step == nullptr) return nullptr;
  return conclude(is_induction ? Rule::kInduction : Rule::kResolution, goal, premises);
}

// The hypothesis is the rest of the goal, perhaps quantified, and perhaps after another conjunct.
const Step* Prover::prove_from_property(const Goal& goal, std::size_t position, Terms quantified) {
  if (quantified.empty()) return conclude(Rule::kTautology, goal, {});
  Term claim = goal[position].left;
  if (claim->is(logic::kAnd, 2)) claim = claim->arg(1);
  const Premise instance = laws_.instance(literal_of(bank_, claim, false), quantified);
  return conclude(Rule::kResolution, goal, {&instance, 1});
}

Term Prover::property_for(const Plan& plan, Term claim, std::uint32_t fresh) {
  Term subject = plan.subject;
  Term property = claim;
  for (Term construction :
       plan.looks_ahead ? program_.constructors_of(bank_, subject->type) : std::vector<Term>()) {
    const std::vector<Type> fields = construction->type->domains();
    if (std::ranges::count(fields, subject->type) != 1) continue;
    std::vector<Term> others;
    for (Type field : fields) {
      if (field != subject->type) others.push_back(bank_.variable(fresh + others.size(), field));
      construction = bank_.apply(construction, field == subject->type ? subject : others.back());
    }
    property = connect(
        bank_, logic::kAnd, property,
        for_all(bank_, others, substitute(bank_, claim, assignment(subject, construction))));
  }
  return abstract(bank_, property, {&subject, 1});
}

// Once a function is associative and commutative, `x (y z) = y (x z)` lets rewriting sort its
// operands. Null unless this lemma makes it so.
const Step* Prover::permutation_law(const Step* lemma) {
  const Literals literals = lemma->literals();
  if (literals.size() != 1 || !literals[0].positive) return nullptr;
  Term call = literals[0].left;
  if (call->arity != 2 || !call->has_symbol_head() || call->head != literals[0].right->head ||
      call->arg(0)->type != call->type || call->arg(1)->type != call->type)
    return nullptr;
  const auto both = [&](Term left, Term right) {
    return bank_.with_args(call, std::array{left, right});
  };
  Term x = bank_.variable(0, call->type);
  Term y = bank_.variable(1, call->type);
  Term z = bank_.variable(2, call->type);
  Matcher matcher(bank_);
  const auto states = [&](const Step* known, const Literal& wanted) {
    return known->literals().size() == 1 && known->literals()[0].positive &&
           std::ranges::any_of(std::array{false, true}, [&](bool is_flipped) {
             matcher.start(known->clause);
             return matcher.match(known->literals()[0], wanted, is_flipped);
           });
  };
  const std::array chain{Literal{both(x, both(y, z)), both(both(x, y), z), true},
                         Literal{both(x, y), both(y, x), true},
                         Literal{both(y, both(x, z)), both(both(y, x), z), true}};
  if (!states(lemma, chain[0]) && !states(lemma, chain[1])) return nullptr;
  std::vector<Premise> premises;
  for (const Literal& link : chain) {
    const auto known =
        std::ranges::find_if(lemmas_.all(), [&](const Step* one) { return states(one, link); });
    if (known == lemmas_.all().end()) return nullptr;
    premises.push_back(
        workshop_.recorder.instance(*known, matcher.values(), matcher.type_values()));
  }
  return conclude(Rule::kRewrite, {{chain[0].left, chain[2].left, true}}, premises);
}

}  // namespace pride::induction
