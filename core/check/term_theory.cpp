#include "core/check/term_theory.hpp"

#include "core/check/term_evaluator.hpp"
#include "core/check/termination.hpp"
#include "core/proof/witnesses.hpp"
#include "core/term/junction.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"
#include "core/text/source.hpp"

namespace pride::check {
namespace {

// As if no variable stood twice.
bool may_unify(Term first, Term second) {
  return first->is_flex() || second->is_flex() ||
         (first->head == second->head &&
          std::ranges::equal(first->args(), second->args(), may_unify));
}

std::vector<DefiningEquation> readings_of(TermBank& bank, Term formula) {
  Term condition = bank.truth();
  if (formula->is(logic::kImplies, 2)) {
    condition = formula->arg(0);
    formula = formula->arg(1);
  }
  if (is_negation(formula)) return {{condition, formula->arg(0), bank.falsity()}};
  if (!is_equation(formula)) return {{condition, formula, bank.truth()}};
  Term left = formula->arg(0);
  Term right = formula->arg(1);
  if (left->head == right->head && right->size > left->size) std::swap(left, right);
  return {{condition, left, right}, {condition, right, left}};
}

}  // namespace

Term without_quantifiers(TermBank& bank, Term formula, std::uint32_t first) {
  for (std::uint32_t next = std::max<std::uint32_t>(first, formula->variable_limit);
       formula->is(logic::kForall, 1); ++next)
    formula = bank.apply(formula->arg(0), bank.variable(next, formula->type_args()[0]));
  return formula;
}

void add_conjuncts(Term formula, std::vector<Term>& conjuncts) {
  if (!formula->is(logic::kAnd, 2)) return conjuncts.push_back(formula);
  for (Term operand : formula->args()) add_conjuncts(operand, conjuncts);
}

bool are_distinct_variables(Terms terms) {
  return std::ranges::all_of(terms, &TermNode::is_variable) &&
         std::set<Term>(terms.begin(), terms.end()).size() == terms.size();
}

TermTheory::TermTheory(const Problem& problem, TermBank& bank)
    : bank_(bank), first_new_(bank.signature().symbol_count()) {
  for (InputFormula input : problem.formulas) {
    input.formula = bank.import(input.formula);
    claims_.push_back(std::move(input));
  }
  const auto set_aside = [&](const auto& is_understood) {
    std::erase_if(claims_, [&](const InputFormula& input) {
      bank.meter().tick(input.formula->size);
      return input.role != Role::kConjecture &&
             is_understood(without_quantifiers(bank, input.formula));
    });
  };
  set_aside([&](Term formula) { return add_induction(formula); });
  // With a single case, `X = c (s X)` could as well be the definition of a selector `c`.
  set_aside([&](Term formula) { return formula->is(logic::kOr, 2) && add_cases(formula); });
  set_aside([&](Term formula) { return add_cases(formula); });
  set_aside([&](Term formula) { return add_height(formula); });
  set_aside([&](Term formula) { return is_law(formula) || add_definition(formula); });
}

// What is said of a constant alone is a claim, since the model gives it a value.
bool TermTheory::add_definition(Term formula) {
  for (const DefiningEquation& equation : readings_of(bank_, formula)) {
    if (!is_definition(equation) || (equation.left->arity == 0 && equation.left->is_ground()))
      continue;
    std::vector<DefiningEquation>& known = definitions_[equation.left->index()];
    if (std::ranges::any_of(known,
                            [&](const DefiningEquation& old) { return overlap(old, equation); }))
      continue;
    known.push_back(equation);
    return true;
  }
  return false;
}

bool TermTheory::is_definition(const DefiningEquation& equation) const {
  Term left = equation.left;
  if (!left->has_symbol_head() || left->type->is_function()) return false;
  const Symbol& symbol = bank_.signature().symbol(left->index());
  const std::set<Type> type_args(left->type_args().begin(), left->type_args().end());
  if (symbol.origin != Origin::kInput || left->arity != symbol.type->arity ||
      constructors_.contains(left->index()) || exceeds_.contains(left->index()) ||
      heights_.contains(left->index()) || type_args.size() != left->type_args().size() ||
      !std::ranges::all_of(type_args, &TypeNode::is_variable) ||
      !std::ranges::all_of(left->args(), [&](Term arg) { return is_pattern(arg); }))
    return false;
  const std::array whole{Literal{left, equation.right, true},
                         Literal{equation.condition, bank_.truth(), true}};
  const FreeVariables given(bank_, left);
  const FreeVariables needed(bank_, whole);
  return given.terms().size() == needed.terms().size() &&
         given.types().size() == needed.types().size();
}

bool TermTheory::is_pattern(Term term) const {
  return term->is_variable() || is_literal_value(bank_.signature(), term) ||
         (is_construction(term) &&
          std::ranges::all_of(term->args(), [&](Term arg) { return is_pattern(arg); }));
}

// Two equations are apart if their patterns are, or if one is for an instance of the other's and
// their conditions clash there.
bool TermTheory::overlap(const DefiningEquation& first, const DefiningEquation& second) const {
  if (!may_unify(first.left, second.left)) return false;
  const auto clash = [&](const DefiningEquation& general, const DefiningEquation& special) {
    TermEvaluator evaluator(*this, bank_, TermEvaluator::Unfolding::kNothing);
    Term condition = evaluator.instance_at(general, general.condition, special.left);
    return condition != nullptr && (evaluator.evaluate(condition)->is_false() ||
                                    condition == negation(bank_, special.condition));
  };
  return !clash(first, second) && !clash(second, first);
}

std::string TermTheory::doubt() const {
  if (std::string doubt = doubt_about_datatypes(); !doubt.empty()) return doubt;
  const std::optional<SymbolId> endless = find_endless_recursion(*this, bank_);
  if (!endless) return "";
  return "the recursion of " + mention(bank_.signature().symbol(*endless).name) +
         " may not end, and then its definition may be contradictory";
}

Term TermTheory::claim(FunctionRef<Type()> sort, FunctionRef<Term(Term)> witness) const {
  std::vector<Term> assumptions{bank_.truth()};
  std::vector<Term> conjectures;
  for (InputFormula input : claims_) {
    const bool is_conjecture = input.role == Role::kConjecture;
    std::vector<Type> sorts(is_conjecture ? type_variable_limit(input.formula) : 0);
    for (Type& one : sorts) one = sort();
    input.formula = substitute(bank_, input.formula, {}, sorts);
    (is_conjecture ? conjectures : assumptions)
        .push_back(with_witnesses(bank_, input, witness, Witnessed::kAllTypes));
  }
  if (!conjectures.empty())
    assumptions.push_back(negation(bank_, junction(bank_, logic::kAnd, conjectures)));
  return junction(bank_, logic::kAnd, assumptions);
}

bool TermTheory::is_parameter(SymbolId id) const {
  const Symbol& symbol = bank_.signature().symbol(id);
  return symbol.origin == Origin::kInput && symbol.type_arity == 0 && !constructors_.contains(id) &&
         !definitions_.contains(id) && !exceeds_.contains(id) && !heights_.contains(id);
}

bool TermTheory::is_selector(SymbolId symbol) const {
  const auto equations = definitions_.find(symbol);
  return equations != definitions_.end() &&
         std::ranges::all_of(equations->second, [](const DefiningEquation& equation) {
           return equation.condition->is_true() && equation.right->is_variable();
         });
}

}  // namespace pride::check
