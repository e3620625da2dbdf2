#include "agents/model/number_finder.hpp"

#include "agents/model/reading.hpp"
#include "core/base/hash.hpp"
#include "core/check/rejection.hpp"
#include "core/check/satisfaction.hpp"
#include "core/proof/witnesses.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::model {

using Filling = NumberModel::Filling;

Seeker::State NumberFinder::advance() {
  allow_a_step(bank_.meter());
  try {
    if (next_ < problem_.formulas.size()) {
      read(problem_.formulas[next_++]);
      if (next_ == problem_.formulas.size()) finish_reading();
      return State::kSearching;
    }
    const GroundSolver::State state = solver_.advance();
    if (state == GroundSolver::State::kSolved) return examine();
    return state == GroundSolver::State::kImpossible ? State::kGaveUp : State::kSearching;
  } catch (const Unsupported&) {
    return State::kGaveUp;
  } catch (const Overrun&) {
    return State::kGaveUp;
  }
}

void NumberFinder::read(const InputFormula& input) {
  if (!input.formula->is_ground()) throw Unsupported();
  Term formula = with_witnesses(bank_, input, [&](Term predicate) {
    return witnesses_.emplace_back(solver_.fresh_constant(predicate->type->domain()));
  });
  formula = unfold(formula);
  if (input.role != Role::kConjecture) return solver_.require(formula);
  conjectures_ =
      conjectures_ == nullptr ? formula : connect(bank_, logic::kAnd, conjectures_, formula);
}

// Each sort needs an element, and so does each distinct object.
void NumberFinder::finish_reading() {
  if (conjectures_ != nullptr) solver_.require(negation(bank_, conjectures_));
  for (SymbolId id = 0; id < statements_.symbol_limit(); ++id) {
    if (!is_distinct_object(bank_.signature().symbol(id))) continue;
    survey(bank_.signature().symbol(id).type);
    solver_.note(bank_.symbol(id));
  }
  for (Type sort : vocabulary_.sorts) solver_.fresh_constant(sort);
}

// A defined function may have to be right at every number, which no list of entries can be.
Term NumberFinder::unfold(Term term) {
  bank_.meter().tick(10);
  if (const auto known = unfolded_.find(term); known != unfolded_.end()) return known->second;
  if (++nesting_ > TermBank::kDeepestTerm) throw Overrun();
  Term result = bank_.map_args(term, [&](Term arg) { return unfold(arg); });
  const ConstantDefinition* definition =
      term->has_symbol_head() ? statements_.definition_of(term->index()) : nullptr;
  if (definition != nullptr && definition->value->type->is_function()) {
    if (term->annotation != nullptr) throw Unsupported();
    Term value = definitions_[term->index()] = bank_.import(definition->value);
    result = bank_.apply(unfold(value), result->args());
  } else {
    survey(term);
  }
  if (is_equation(result) && result->arg(0) == result->arg(1)) result = bank_.truth();
  --nesting_;
  return unfolded_[term] = result;
}

void NumberFinder::survey(Term term) {
  survey(term->type);
  if (!term->has_symbol_head()) return;
  const Symbol& symbol = bank_.signature().symbol(term->index());
  if (symbol.origin == Origin::kInput) {
    if (symbol.type_arity > 0) throw Unsupported();
    survey(symbol.type);
    vocabulary_.symbols.insert(term->index());
  } else if (is_division(algebra_.operation_of(term)) &&
             algebra_.value_of_numeral(term->arg(1)).value_or(0).is_zero()) {
    vocabulary_.divisions.insert(Instance::at_head_of(term));
  }
}

void NumberFinder::survey(Type type) {
  if (type->is_function()) {
    for (Type part : type->args) survey(part);
  } else if (!type->is_bool() && !is_numeric(type)) {
    if (!type->args.empty() || !can_have_domain(bank_.signature(), type)) throw Unsupported();
    if (std::ranges::count(vocabulary_.sorts, type) == 0) vocabulary_.sorts.push_back(type);
  }
}

Seeker::State NumberFinder::examine() {
  constexpr std::size_t kInstancesAtOnce = 16;
  constexpr std::uint32_t kMostFruitless = 8;
  NumberModel candidate(solver_, algebra_, vocabulary_,
                        [&](SymbolId symbol) { return filling_for(symbol); });
  ++candidates_;
  check::NumberEvaluator evaluator(candidate.model(), bank_);
  std::vector<std::pair<Term, std::vector<Term>>> failures;
  for (Term universal : solver_.universals()) {
    std::vector<Term> instances;
    refute(universal, kInstancesAtOnce, candidate, evaluator, instances);
    if (!instances.empty()) failures.emplace_back(universal, std::move(instances));
  }
  if (failures.empty() && accept(candidate.model())) return State::kFound;
  ++fruitless_;
  for (const auto& [universal, instances] : failures) {
    for (Term instance : instances) {
      if (solver_.add_instance(universal, instance)) fruitless_ = 0;
    }
  }
  return fruitless_ > kMostFruitless ? State::kGaveUp : State::kSearching;
}

// The candidates take turns at each filling for all symbols, and at mixtures.
Filling NumberFinder::filling_for(SymbolId symbol) const {
  constexpr std::array kFillings{Filling::kConstant, Filling::kFromBelow, Filling::kFromAbove,
                                 Filling::kSloped};
  const bool is_mixed = candidates_ / kFillings.size() % 2 == 1;
  constexpr int kWeakBits = 16;
  return kFillings[(is_mixed ? mix(candidates_, symbol) >> kWeakBits : candidates_) %
                   kFillings.size()];
}

// Terms that the solver has come first: an instance with one of those stays apt when values change.
void NumberFinder::refute(Term formula, std::size_t most, NumberModel& candidate,
                          check::NumberEvaluator& evaluator, std::vector<Term>& instances) {
  if (evaluator.holds(formula) == true) return;
  const bool is_negated = is_negation(formula);
  Term quantified = is_negated ? formula->arg(0) : formula;
  if (!quantified->is(is_negated ? logic::kExists : logic::kForall, 1)) {
    if (evaluator.holds(formula) == false) instances.push_back(formula);
    return;
  }
  const std::size_t start = instances.size();
  const auto try_value = [&](Term value) {
    if (instances.size() - start >= most) return;
    Term instance = bank_.apply(quantified->arg(0), value);
    refute(is_negated ? negation(bank_, instance) : instance, 1, candidate, evaluator, instances);
  };
  Type type = quantified->type_args()[0];
  if (type->is_bool()) {
    try_value(bank_.falsity());
    try_value(bank_.truth());
  }
  for (const auto& [value, term] : candidate.known_values(type)) try_value(term);
  if (!is_numeric(type) || instances.size() > start) return;
  for (const mpq_class& value : evaluator.samples(quantified->arg(0), is_negated))
    try_value(algebra_.number(Rational::parse(value.get_str()), type));
}

// The checker may be unable to evaluate a quantifier that nothing here has refuted.
bool NumberFinder::accept(Model model) {
  for (Term witness : witnesses_) model.witnesses.push_back(model.definitions.at(witness->index()));
  std::erase_if(model.definitions, [&](const auto& entry) {
    return bank_.signature().symbol(entry.first).origin != Origin::kInput;
  });
  model.definitions.insert(definitions_.begin(), definitions_.end());
  try {
    for (check::Satisfaction satisfaction(problem_, model, bank_); satisfaction.advance();) {
    }
  } catch (const check::Rejection&) {
    return false;
  }
  model_ = std::move(model);
  return true;
}

}  // namespace pride::model
