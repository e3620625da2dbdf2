#include "core/calculus/comprehension.hpp"

#include "core/preprocess/simplification.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

class Comprehension {
 public:
  Comprehension(TermBank& bank, const Clause& clause, Term unknown)
      : bank_(bank), unknown_(unknown) {
    for (Type domain : unknown->type->domains())
      point_.push_back(bank.variable(clause.variable_limit + point_.size(), domain));
    result_ = bank.variable(clause.variable_limit + point_.size(), unknown->type->result());
    for (const Literal& literal : clause.literals)
      add_conditions(formula_of(bank, literal.negated()));
  }

  std::vector<Term> candidates() {
    Term local = bank_.truth();
    for (Term condition : conditions_)
      local = connect(bank_, logic::kAnd, local, at_point(condition, true));
    if (!is_always_applied_) return {};
    Term suitable = abstract(bank_, local, {&result_, 1});
    if (!result_->type->is_bool())
      return {function_with(quantify(bank_, logic::kChoice, suitable))};
    std::vector<Term> relations{
        function_with(negation(bank_, bank_.apply(suitable, bank_.falsity()))),
        function_with(bank_.apply(suitable, bank_.truth()))};
    if (Term closure = least_closed()) relations.push_back(function_with(closure));
    return relations;
  }

 private:
  bool mentions_unknown(Term term) const { return has_variable(term, unknown_->index()); }
  Term function_with(Term body) { return abstract(bank_, simplify(bank_, body), point_); }

  void add_conditions(Term formula) {
    if (formula->is(logic::kAnd, 2)) {
      for (Term conjunct : formula->args()) add_conditions(conjunct);
    } else if (is_negation(formula) && formula->arg(0)->is(logic::kImplies, 2)) {
      add_conditions(formula->arg(0)->arg(0));
      add_conditions(negation(bank_, formula->arg(0)->arg(1)));
    } else if (mentions_unknown(formula)) {
      conditions_.push_back(formula);
    }
  }

  // What the formula asks of the unknown's result at the point.
  Term at_point(Term formula, bool positive) {
    bank_.meter().tick(4);
    if (!mentions_unknown(formula)) return formula;
    if (is_negation(formula)) return negation(bank_, at_point(formula->arg(0), !positive));
    if (is_junction(formula)) {
      Term left = at_point(formula->arg(0), positive != formula->has_head(logic::kImplies));
      return connect(bank_, formula->index(), left, at_point(formula->arg(1), positive));
    }
    if (!is_quantified(formula)) return atom_at_point(formula, positive);
    Term predicate = formula->arg(0);
    Term body = at_point(bank_.open(predicate), positive);
    return quantify(bank_, formula->index(), bank_.lambda(predicate->type->domain(), body));
  }

  Term atom_at_point(Term atom, bool positive) {
    Term call = nullptr;
    walk(atom, [&](Term term) {
      if (term->head == unknown_->head && !term->type->is_function()) call = term;
      return call == nullptr && !term->is_lambda();
    });
    is_always_applied_ &= call != nullptr;
    if (call == nullptr) return atom;
    Term is_point = bank_.truth();
    for (std::size_t i = 0; i < point_.size(); ++i)
      is_point = connect(bank_, logic::kAnd, is_point, equation(bank_, point_[i], call->arg(i)));
    Term constant = bank_.lambda(unknown_->type->domains(), result_);
    return substitute(bank_,
                      connect(bank_, positive ? logic::kImplies : logic::kAnd, is_point, atom),
                      assignment(unknown_, constant));
  }

  bool occurs(Term formula, bool positive) const {
    if (!mentions_unknown(formula)) return false;
    if (is_negation(formula)) return occurs(formula->arg(0), !positive);
    if (is_quantified(formula)) return occurs(bank_.open(formula->arg(0)), positive);
    if (!is_junction(formula)) return positive || formula->head != unknown_->head;
    return occurs(formula->arg(0), positive != formula->has_head(logic::kImplies)) ||
           occurs(formula->arg(1), positive);
  }

  // Null unless a condition is recursive.
  Term least_closed() {
    Term is_closed = bank_.truth();
    bool is_recursive = false;
    for (Term condition : conditions_) {
      if (!occurs(condition, true)) continue;
      is_closed = connect(bank_, logic::kAnd, is_closed, condition);
      is_recursive |= occurs(condition, false);
    }
    if (!is_recursive) return nullptr;
    Term holds = connect(bank_, logic::kImplies, is_closed, bank_.apply(unknown_, point_));
    return quantify(bank_, logic::kForall, abstract(bank_, holds, {&unknown_, 1}));
  }

  TermBank& bank_;
  Term unknown_;
  std::vector<Term> point_;
  Term result_;
  std::vector<Term> conditions_;
  bool is_always_applied_ = true;
};

}  // namespace

std::vector<Term> comprehensions_for(TermBank& bank, const Clause& clause, Term unknown) {
  return Comprehension(bank, clause, unknown).candidates();
}

void comprehend(Workshop& workshop, const Step* premise, Steps& conclusions) {
  const FreeVariables variables(workshop.bank, premise->literals());
  for (Term unknown : variables.terms()) {
    if (!unknown->type->is_function()) continue;
    for (Term value : comprehensions_for(workshop.bank, premise->clause, unknown))
      conclusions.push_back(workshop.instantiate(Rule::kInstantiate, premise, unknown, value));
  }
}

}  // namespace pride
