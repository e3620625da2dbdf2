#include "core/check/inference.hpp"

#include "core/check/arithmetic.hpp"
#include "core/check/built_ins.hpp"
#include "core/check/ground.hpp"
#include "core/check/integer_induction.hpp"
#include "core/check/laws.hpp"
#include "core/check/polynomials.hpp"
#include "core/check/propositional.hpp"
#include "core/check/rejection.hpp"
#include "core/proof/rule.hpp"
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::check {
namespace {

// Gathers facts: the denial of the conclusion, and formulas that are true if the parents are. The
// step is good if they contradict each other.
class Inference {
 public:
  Inference(const Context& context, const Line& line, const Justification& source,
            std::span<const Line* const> parents)
      : context_(context),
        bank_(context.bank),
        line_(line),
        source_(source),
        parents_(parents),
        instances_(bank_, context.reader, line, source),
        facts_{negation(bank_, instances_.conclusion())} {}

  void check() {
    if (source_.is_leaf()) {
      require(parents_.empty(), "an introduced formula has no parents");
      if (source_.rule() == "definition") return define();
      if (Syntax record = source_.record("certificate", 1))
        return check_certificate(bank_, instances_.conclusion(), record->child(0));
      if (source_.record(name_of(Rule::kArithmeticDefinition), 0) != nullptr)
        return check_arithmetic_definition(bank_, instances_.conclusion());
      if (source_.record(name_of(Rule::kIntegerInduction), 0) != nullptr)
        return check_integer_induction(bank_, line_.formula);
      if (is_tuple_law(bank_, line_.formula)) return;
      add_theory();
    } else if (is(Rule::kNegateConjecture)) {
      deny_conjectures();
    } else if (is(Rule::kDistinct)) {
      return require(source_.has_status("thm") &&
                         follows_from_distinct(bank_.signature(), only_parent(), line_.formula),
                     "it must say, as a `thm`, that operands of its parent differ");
    } else if (is(Rule::kPosition)) {
      return number_operand();
    } else {
      add_parents();
    }
    const bool follows =
        (is(Rule::kPropositionalRefutation) && are_unsatisfiable_clauses(bank_.meter(), facts_)) ||
        are_contradictory(bank_, facts_);
    require(follows, source_.is_leaf() ? "it is no instance of a valid formula that is known here"
                                       : "it does not follow from its parents");
  }

 private:
  bool is(Rule rule) const { return source_.rule() == name_of(rule); }

  void add_implication(Term condition, Term consequence) {
    facts_.push_back(connect(bank_, logic::kImplies, condition, consequence));
  }

  void introduce(std::string_view kind, Term call, Term meaning) {
    context_.symbols.introduce(call, meaning);
    require(source_.declares(kind, bank_.signature().symbol(call->index()).name),
            "its symbol is not among its `new_symbols`");
  }

  void define() {
    Term definition = instances_.conclusion();
    require(is_equation(definition), "a definition must be an equation or an equivalence");
    introduce("definition", definition->arg(0), definition->arg(1));
  }

  // The axioms of `∃`, choice and description, at the variables of the conclusion.
  void add_theory() {
    std::vector<Term> sets = instances_.variables();
    for (Term literal : disjuncts_of(instances_.conclusion())) {
      if (literal->is(logic::kExists, 1)) sets.push_back(literal->arg(0));
    }
    for (Term set : sets) {
      if (set->type->arity != 1 || !set->type->range()->is_bool()) continue;
      for (Term element : candidates_of(set->type->domain())) add_axioms(set, element);
    }
  }

  void add_axioms(Term set, Term element) {
    Term is_member = bank_.apply(set, element);
    add_implication(is_member, quantify(bank_, logic::kExists, set));
    add_implication(is_member, bank_.apply(set, quantify(bank_, logic::kChoice, set)));
    Term other = bank_.bound(0, element->type);
    Term is_another = connect(bank_, logic::kAnd, bank_.apply(set, other),
                              negation(bank_, equation(bank_, other, element)));
    Term has_another = quantify(bank_, logic::kExists, bank_.lambda(element->type, is_another));
    Term is_described = equation(bank_, quantify(bank_, logic::kDescription, set), element);
    add_implication(is_member, connect(bank_, logic::kOr, has_another, is_described));
  }

  // Terms to try for a variable that the step says nothing about.
  std::vector<Term> candidates_of(Type type) const {
    std::vector<Term> candidates{anything(bank_, type)};
    for (Term variable : instances_.variables()) {
      if (variable->type == type) candidates.push_back(variable);
    }
    return candidates;
  }

  // To deny only some conjectures would be to assume more than that their conjunction fails.
  void deny_conjectures() {
    require(source_.has_status("cth"), "its status must be `cth`");
    std::set<const InputFormula*> denied;
    std::vector<Literal> failures;
    for (std::size_t i = 0; i < parents_.size(); ++i) {
      const Line& conjecture = *parents_[i];
      require(conjecture.is_conjecture(), "only a conjecture may be negated");
      denied.insert(conjecture.conjectures.begin(), conjecture.conjectures.end());
      const std::vector<Type> types = instances_.types_for(conjecture, source_.parents()[i]);
      const FreeVariables free(bank_, conjecture.formula);
      for (Type variable : free.types())
        context_.symbols.introduce(bank_.types().substitute(variable, types));
      failures.push_back({substitute(bank_, conjecture.formula, {}, types), bank_.truth(), false});
    }
    require(!denied.empty() && denied.size() == context_.conjectures,
            "it must negate the conjunction of all conjectures");
    facts_.push_back(formula_of(bank_, failures));
  }

  Term only_parent() const {
    require(
        parents_.size() == 1 && !parents_[0]->is_conjecture() && parents_[0]->formula->is_ground(),
        "it needs one parent, which is no conjecture and has no type variable");
    return parents_[0]->formula;
  }

  // The new function gives each operand its position. So the `$distinct` settles its meaning, and
  // can stand for that: no definition of a function is a formula.
  void number_operand() {
    Term function = numbering_in(bank_, only_parent(), line_.formula);
    require(source_.has_status("esa") && function != nullptr,
            "it must give, as `esa`, the position of an operand of its parent");
    introduce("skolem", function, only_parent());
  }

  void add_parents() {
    require(!parents_.empty(), "an inference needs a parent");
    require(std::ranges::none_of(parents_, &Line::is_conjecture),
            "it assumes a conjecture, which may only be negated");
    if (is(Rule::kSkolemize)) return skolemize();
    require(source_.has_status("thm"), "its status must be `thm`");
    if (is(Rule::kUnfold)) return unfold();
    for (std::size_t i = 0; i < parents_.size(); ++i) add_parent(i);
    if (is(Rule::kFunctionalExtensionality)) add_extensionality();
    if (is(Rule::kSimplify)) {
      for (Term& fact : facts_) fact = without_trivia(bank_, fact);
    } else if (is(Rule::kEvaluate)) {
      evaluate_numbers(bank_, facts_);
    } else if (is(Rule::kExpandDistinct)) {
      for (Term& fact : facts_) fact = expand_distinct(bank_, fact);
    } else if (is(Rule::kMiniscope)) {
      for (Term& fact : facts_) fact = with_narrow_scopes(bank_, fact);
    }
  }

  void add_parent(std::size_t position) {
    instances_.add(*parents_[position], source_.parents()[position], facts_);
  }

  // A Skolem term is defined as the choice of a witness, or for `∀` of a counterexample.
  void skolemize() {
    Syntax record = source_.record("skolemize", 2);
    require(source_.has_status("esa") && record != nullptr && parents_.size() == 1,
            "it needs `status(esa)`, `skolemize(VARIABLE,TERM)` and one parent");
    add_parent(0);
    Term formula = instances_.quantifier_of(record->child(0)->text);
    require(is_quantified(formula), "its variable must range over terms");
    Term predicate = formula->arg(0);
    Type type = predicate->type->domain();
    Term witness = instances_.term(record->child(1), line_.statement->dialect, type);
    Term sought = formula->has_head(logic::kExists)
                      ? predicate
                      : bank_.lambda(type, negation(bank_, bank_.open(predicate)));
    introduce("skolem", witness, quantify(bank_, logic::kChoice, sought));
    facts_.push_back(equation(bank_, formula, bank_.apply(predicate, witness)));
  }

  void unfold() {
    add_parent(0);
    Unfolder unfolder(bank_);
    for (const Line* definition : parents_.subspan(1)) unfolder.add(definition->formula);
    for (Term& fact : facts_) fact = unfolder.unfold(fact);
  }

  void add_extensionality() {
    for (Term atom : disjuncts_of(facts_[1])) {
      if (is_negation(atom)) atom = atom->arg(0);
      if (!is_equation(atom) || !atom->arg(0)->type->is_function()) continue;
      Type domain = atom->arg(0)->type->domain();
      Term agree =
          bank_.lambda(domain, equation(bank_, bank_.open(atom->arg(0)), bank_.open(atom->arg(1))));
      add_implication(quantify(bank_, logic::kForall, agree), atom);
      for (Term argument : candidates_of(domain))
        add_implication(atom, bank_.apply(agree, argument));
    }
  }

  const Context& context_;
  TermBank& bank_;
  const Line& line_;
  const Justification& source_;
  std::span<const Line* const> parents_;
  Instances instances_;
  std::vector<Term> facts_;
};

}  // namespace

void check_inference(const Context& context, const Line& line, const Justification& source,
                     std::span<const Line* const> parents) {
  Inference(context, line, source, parents).check();
}

}  // namespace pride::check
