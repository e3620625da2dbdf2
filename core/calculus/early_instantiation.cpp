#include "core/calculus/early_instantiation.hpp"

#include "core/preprocess/simplification.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"
#include "core/unify/general_binding.hpp"
#include "core/unify/matcher.hpp"

namespace pride {
namespace {

bool is_finite(Type type, std::size_t arity_limit) {
  return type->arity < arity_limit && type->result()->is_bool() &&
         std::ranges::all_of(type->domains(), &TypeNode::is_bool);
}

// The formula over `parameters` whose truth table is the low bits of `table`.
Term with_truth_table(TermBank& bank, Terms parameters, unsigned table) {
  if (parameters.empty()) return bank.truth_value((table & 1) != 0);
  const Terms rest = parameters.subspan(1);
  Term if_false = with_truth_table(bank, rest, table);
  Term if_true = with_truth_table(bank, rest, table >> (1U << rest.size()));
  if (if_true == if_false) return if_true;
  return simplify(bank,
                  connect(bank, logic::kOr, connect(bank, logic::kAnd, parameters[0], if_true),
                          connect(bank, logic::kAnd, negation(bank, parameters[0]), if_false)));
}

void add_once(std::vector<Term>& terms, Term term) {
  constexpr std::size_t kEnough = 48;
  if (terms.size() < kEnough && std::ranges::count(terms, term) == 0) terms.push_back(term);
}

bool mentions(const Step* clause, Term constant) {
  bool found = false;
  walk(clause->literals(), [&](Term term) { return !(found |= term->head == constant->head); });
  return found;
}

}  // namespace

bool instantiate_finite_variable(Workshop& workshop, const Step* premise, std::size_t arity_limit,
                                 Steps& conclusions) {
  const auto may_have_one = [](const Literal& literal) {
    return literal.has(kHasBooleanArgument | kHasFunctionalSubterm) && literal.has(kHasVariable);
  };
  if (arity_limit == 0 || std::ranges::none_of(premise->literals(), may_have_one)) return false;
  const FreeVariables variables(workshop.bank, premise->literals());
  for (Term variable : variables.terms()) {
    if (!is_finite(variable->type, arity_limit)) continue;
    const GeneralBinding binding(workshop.bank, variable->type);
    for (unsigned table = 0; table < 1U << (1U << variable->type->arity); ++table) {
      Term value = binding.close(with_truth_table(workshop.bank, binding.parameters(), table));
      conclusions.push_back(workshop.instantiate(Rule::kInstantiate, premise, variable, value));
    }
    return true;
  }
  return false;
}

std::vector<Term> abstractions_of_conjecture(TermBank& bank, Term conjecture) {
  std::vector<Term> variables;
  while (conjecture->is(logic::kForall, 1)) {
    variables.push_back(bank.variable(variables.size(), conjecture->arg(0)->type->domain()));
    conjecture = bank.apply(conjecture->arg(0), variables.back());
  }
  std::vector<Term> abstractions;
  for (Term chosen : variables) {
    Term property = conjecture;
    for (Term other : variables) {
      if (other != chosen)
        property = quantify(bank, logic::kForall, abstract(bank, property, {&other, 1}));
    }
    add_once(abstractions, abstract(bank, property, {&chosen, 1}));
  }
  return abstractions;
}

std::vector<Term> abstractions_of_goal(TermBank& bank, const Steps& goal) {
  constexpr std::size_t kMostClauses = 6;
  std::vector<Term> constants;
  for (const Step* clause : goal) {
    walk(clause->literals(), [&](Term term) {
      const bool is_constant =
          term->has_symbol_head() && term->arity == 0 && term->index() >= logic::kBuiltIn;
      if (is_constant && term->is_ground() && !term->type->is_bool()) add_once(constants, term);
      return true;
    });
  }
  std::vector<Term> abstractions;
  for (Term constant : constants) {
    std::vector<Literal> denials;
    for (const Step* clause : goal) {
      if (clause->clause.type_variable_limit > 0 || !mentions(clause, constant)) continue;
      denials.push_back(
          literal_of(bank, universal_closure(bank, formula_of(bank, clause->literals())), false));
    }
    if (denials.empty() || denials.size() > kMostClauses) continue;
    add_once(abstractions, abstract(bank, formula_of(bank, denials), {&constant, 1}));
    add_once(abstractions, abstract(bank, formula_of(bank, denials.back()), {&constant, 1}));
  }
  return abstractions;
}

std::vector<Term> predicates_in(TermBank& bank, const Steps& clauses) {
  std::vector<Term> predicates;
  for (const Step* clause : clauses) {
    walk(clause->literals(), [&](Term term) {
      bank.meter().tick();
      if (term->type->is_function() && term->type->result()->is_bool() && term->is_ground() &&
          term->is_closed())
        add_once(predicates, term);
      return term->has(kHasFunctionalSubterm) && !term->is_lambda();
    });
  }
  return predicates;
}

void instantiate_predicates(Workshop& workshop, const Step* premise, Terms predicates,
                            Steps& conclusions) {
  Matcher matcher(workshop.bank);
  std::vector<Term> done;
  for (const Literal& literal : premise->literals()) {
    if (!literal.is_atom() || !literal.left->is_flex()) continue;
    Term variable = workshop.bank.prefix(literal.left, 0);
    if (std::ranges::count(done, variable) > 0) continue;
    done.push_back(variable);
    for (Term predicate : predicates) {
      matcher.start(premise->clause);
      if (matcher.match(variable, predicate)) {
        conclusions.push_back(workshop.instantiate(Rule::kInstantiate, premise, matcher.values(),
                                                   matcher.type_values()));
      }
    }
  }
}

}  // namespace pride
