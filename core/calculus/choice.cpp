#include "core/calculus/choice.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// The prefix `op set` of the term, if it has one of the right type.
Term choice_prefix(TermBank& bank, Term term) {
  if (term->is_lambda() || term->arity == 0) return nullptr;
  Type set = term->arg(0)->type;
  if (set->arity != 1 || !set->range()->is_bool()) return nullptr;
  Term prefix = bank.prefix(term, 1);
  return prefix->type == set->domain() && prefix->is_closed() ? prefix : nullptr;
}

}  // namespace

const Step* axiom_of(Workshop& workshop, Rule rule, Type type) {
  TermBank& bank = workshop.bank;
  Term set = bank.variable(0, bank.types().arrow(type, bank.types().boolean()));
  Term element = bank.variable(1, type);
  std::vector<Literal> literals{literal_of(bank, bank.apply(set, element), false)};
  if (rule == Rule::kChoice)
    literals.push_back(literal_of(bank, bank.apply(set, quantify(bank, logic::kChoice, set))));
  if (rule == Rule::kDescription) {
    Term other = bank.bound(0, type);
    Term is_another = connect(bank, logic::kAnd, bank.apply(set, other),
                              negation(bank, equation(bank, other, element)));
    literals.push_back(
        literal_of(bank, quantify(bank, logic::kExists, bank.lambda(type, is_another))));
    literals.push_back({quantify(bank, logic::kDescription, set), element, true});
  }
  return workshop.recorder.derive(rule, literals, {});
}

bool Choice::recognise(const Step* clause) {
  const Literals literals = clause->literals();
  if (literals.size() != 2 || literals[0].positive == literals[1].positive ||
      !clause->clause.assumptions.empty())
    return false;
  const auto is_membership = [&](const Literal& literal) {
    return literal.is_atom() && literal.left->is_flex() && literal.left->arity == 1 &&
           literal.left->head == literals[0].left->head;
  };
  if (!std::ranges::all_of(literals, is_membership)) return false;
  Term element = literals[literals[0].positive ? 1 : 0].left->arg(0);
  Term chosen = literals[literals[0].positive ? 0 : 1].left->arg(0);
  if (!element->is_variable() || !chosen->has_symbol_head() || chosen->arity != 1 ||
      chosen->arg(0) != workshop_.bank.prefix(literals[0].left, 0)) {
    return false;
  }
  operators_.push_back({clause, chosen, element});
  waiting_tried_ = 0;
  return true;
}

void Choice::instantiate(const Step* clause, Steps& conclusions) {
  TermBank& bank = workshop_.bank;
  walk(clause->literals(), [&](Term term) {
    if (!term->has(kHasChoice)) return false;
    bank.meter().tick(4);
    Term chosen = choice_prefix(bank, term);
    if (chosen == nullptr) return true;
    if (chosen->is_flex()) {
      Term epsilon = bank.symbol(logic::kChoice, {&chosen->type, 1});
      chosen = substitute(bank, chosen, assignment(chosen, epsilon));
    }
    chosen = FreeVariables(bank, chosen).renumber(chosen);
    if (seen_.insert(chosen).second) waiting_.push_back(chosen);
    return true;
  });
  instantiate_waiting(conclusions);
}

void Choice::instantiate_waiting(Steps& conclusions) {
  for (; waiting_tried_ < waiting_.size(); ++waiting_tried_)
    instantiate_for(waiting_[waiting_tried_], conclusions);
}

void Choice::instantiate_for(Term& term, Steps& conclusions) {
  if (term == nullptr) return;
  TermBank& bank = workshop_.bank;
  const auto instance = [&](const Step* axiom, Term set, Term element, Types type_values) {
    std::vector<Term> values(axiom->clause.variable_limit);
    values[set->index()] = term->arg(0);
    values[element->index()] = bank.variable(term->variable_limit, term->type);
    conclusions.push_back(workshop_.instantiate(Rule::kInstantiate, axiom, values, type_values));
    term = nullptr;
  };
  if (is_choice(term)) {
    const Step* axiom = axiom_of(
        workshop_, term->has_head(logic::kChoice) ? Rule::kChoice : Rule::kDescription, term->type);
    Term membership = axiom->literals()[0].left;
    return instance(axiom, membership, membership->arg(0), {});
  }
  for (const Operator& op : operators_) {
    matcher_.start(op.axiom->clause);
    if (matcher_.match(op.chosen, term))
      return instance(op.axiom, op.chosen->arg(0), op.element, matcher_.type_values());
  }
}

}  // namespace pride
