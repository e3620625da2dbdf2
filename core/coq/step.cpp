#include "core/coq/step.hpp"

#include <ranges>

#include "core/coq/arithmetic.hpp"
#include "core/coq/conversions.hpp"
#include "core/coq/export.hpp"
#include "core/coq/ground.hpp"
#include "core/coq/propagation.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::coq {
namespace {

using Words = std::vector<std::string>;

std::vector<Term> variables_of(TermBank& bank, const Step& step) {
  std::vector<Term> variables = FreeVariables(bank, step.literals()).terms();
  std::ranges::sort(variables, {}, &TermNode::index);
  return variables;
}

// What a witness of the quantified formula is chosen to satisfy.
Term sought_by(TermBank& bank, Term quantified) {
  Term predicate = quantified->arg(0);
  return quantified->has_head(logic::kExists) ? predicate : complement(bank, predicate);
}

class StepWriter {
 public:
  StepWriter(Script& script, const std::vector<ProofLine>& lines, const ProofLine& line)
      : script_(script),
        bank_(script.bank()),
        lines_(lines),
        line_(line),
        step_(*line.step),
        variables_(variables_of(bank_, step_)),
        notation_(script) {}

  void write() {
    std::string binders = notation_.declare(
        bank_.types().first_variables(step_.clause.type_variable_limit), variables_);
    Term conclusion = formula_of(bank_, step_.literals());
    std::string statement;
    std::string hypotheses;
    for (const Assumption assumption : step_.clause.assumptions) {
      statement += notation_.formula(formula_for(bank_, assumption)) + " -> ";
      hypotheses += ' ' + hypothesis_for(assumption);
    }
    statement = for_all(binders, statement + notation_.formula(conclusion));
    if (step_.rule == Rule::kTuple) return script_.add_lemma(line_.name, statement, "by_parts");

    if (step_.rule == Rule::kIntegerInduction)
      return script_.add_lemma(line_.name, statement, "exact (measure_induction _)");
    if (step_.rule == Rule::kPropositionalRefutation) return refute_assumptions();

    notation_.share();
    std::string proof = derive(conclusion);
    binders += hypotheses;
    proof.insert(0, (binders.empty() ? "" : "fun" + binders + " =>\n  ") + notation_.definitions());
    script_.add_lemma(line_.name, statement, "exact (" + proof + ')');
    // Coq is not to unfold it in search of a match.
    if (step_.rule == Rule::kDefinition || step_.rule == Rule::kSkolemize)
      script_.lemmas += "Opaque " + script_.symbol(step_.subject->index()) + ".\n";
  }

 private:
  // What a subgoal assumes is a hypothesis of the lemmas on the way too, so it gets a section.
  void refute_assumptions() {
    std::vector<Nogood> nogoods;
    const std::string section = script_.numbered("Subgoal");
    script_.lemmas += "Section " + section + ".\n";
    for (const Assumption denial : step_.clause.assumptions) {
      nogoods.push_back({{-denial}, hypothesis_for(denial) + "'given"});
      script_.lemmas += "Hypothesis " + nogoods.back().name + " : " +
                        notation_.formula(formula_for(bank_, denial)) + ".\n";
    }
    for (const Citation& parent : line_.parents) {
      const Assumptions assumptions = step_of(parent).clause.assumptions;
      nogoods.push_back({{assumptions.begin(), assumptions.end()}, lines_[parent.line].name});
    }
    bank_.meter().allow(kUnlimitedWork);
    const std::string proof = refute_nogoods(script_, nogoods);
    script_.lemmas += "Lemma " + line_.name + " : False.\nProof using All. exact " + proof +
                      ". Qed.\nEnd " + section + ".\n";
  }

  std::string derive(Term conclusion) {
    // A witness must have its value before any instance is printed.
    for (const Citation& parent : line_.parents) add_inner_instances(parent);
    const std::size_t premises = step_.rule == Rule::kUnfold ? 1 : line_.parents.size();
    for (const Citation& parent : std::span(line_.parents).first(premises)) add_instance(parent);
    for (const Assumption assumption : step_.clause.assumptions) {
      if (step_.rule == Rule::kSplit || step_.rule == Rule::kComponent)
        add(formula_for(bank_, assumption), hypothesis_for(assumption));
    }
    add_facts_of_rule();
    return prove(script_, notation_, conclusion, std::move(facts_));
  }

  void add_facts_of_rule() {
    switch (step_.rule) {
      case Rule::kDefinition: return define();
      case Rule::kSkolemize: return skolemize();
      case Rule::kExistence:
      case Rule::kChoice:
      case Rule::kDescription: return add_axioms_of_choice();
      case Rule::kFunctionalExtensionality: return add_extensionality();
      case Rule::kArithmetic: return add_arithmetic(Definitions::kUnneeded);
      case Rule::kArithmeticDefinition: return add_arithmetic(Definitions::kNeeded);
      case Rule::kSimplify: return convert_premise(*make_simplification(script_, notation_));
      case Rule::kEvaluate: return convert_premise(*make_evaluation(script_, notation_));
      case Rule::kMiniscope: return miniscope();
      case Rule::kUnfold: return unfold();
      case Rule::kExternal: throw Inexportable("it rests on the word of another prover");
      default: return;
    }
  }

  const Step& step_of(const Citation& parent) const { return *lines_[parent.line].step; }

  void add(Term formula, std::string proof) {
    facts_.push_back({formula, [proof = std::move(proof)] { return proof; }});
  }

  // A lemma of the prelude about the elements of a type.
  void add(Term formula, const char* lemma, Type type, std::vector<Term> arguments) {
    facts_.push_back({formula, [this, lemma, type, arguments = std::move(arguments)] {
                        Words words{notation_.code(type)};
                        for (Term argument : arguments) words.push_back(notation_.term(argument));
                        return call(lemma, words);
                      }});
  }

  Term implies(Term condition, Term consequence) {
    return connect(bank_, logic::kImplies, condition, consequence);
  }

  // For a term of the parent.
  Term instance_of(const Citation& parent, Term term) {
    const Clause& clause = step_of(parent).clause;
    std::vector<Type> types(clause.type_variable_limit);
    for (const auto& [index, type] : parent.type_values) types[index] = type;
    std::vector<Term> indices;
    for (const auto& [variable, index] : line_.loose) {
      indices.resize(std::max<std::size_t>(indices.size(), variable->index() + 1));
      indices[variable->index()] = index;
    }
    std::vector<Term> values(clause.variable_limit);
    for (const auto& [index, value] : parent.values)
      values[index] = substitute(bank_, value, indices);
    return substitute(bank_, term, values, types);
  }

  void add_instance(const Citation& parent) {
    const Step& premise = step_of(parent);
    if (step_.rule == Rule::kDischarge && !premise.clause.assumptions.empty()) {
      return add(negation(bank_, formula_for(bank_, premise.clause.assumptions[0])),
                 lines_[parent.line].name);
    }
    facts_.push_back({instance_of(parent, formula_of(bank_, premise.literals())),
                      [this, &parent] { return proof_of_instance(parent); }});
  }

  std::string proof_of_instance(const Citation& parent) {
    const Step& premise = step_of(parent);
    std::vector<Type> types = bank_.types().first_variables(premise.clause.type_variable_limit);
    for (const auto& [index, type] : parent.type_values) types[index] = type;
    Words arguments;
    for (Type type : types) arguments.push_back(notation_.code(type));
    for (Term variable : variables_of(bank_, premise))
      arguments.push_back(notation_.term(instance_of(parent, variable)));
    for (const Assumption assumption : premise.clause.assumptions)
      arguments.push_back(hypothesis_for(assumption));
    return call(lines_[parent.line].name, arguments);
  }

  // A variable that the conclusion lacks is a witness, unless it only stands in for an idle one.
  void add_inner_instances(const Citation& parent) {
    if (parent.inner_values.empty()) return;
    const Step& premise = step_of(parent);
    const Literal& literal = premise.literals()[parent.literal];
    Term formula = instance_of(parent, literal.side(premise.rule == Rule::kDefinition));
    const bool has_witnesses = step_.rule == Rule::kSplit || step_.rule == Rule::kInstantiate;
    for (Term value : parent.inner_values) {
      Term instance = bank_.apply(formula->arg(0), value);
      if (has_witnesses) {
        notation_.define(
            value, notation_.term(quantify(bank_, logic::kChoice, sought_by(bank_, formula))));
        add_witness(formula, instance);
      } else if (formula->has_head(logic::kForall)) {
        add(implies(formula, instance), "all_instance", value->type, {formula->arg(0), value});
      } else {
        add(implies(instance, formula), "ex_instance", value->type, {formula->arg(0), value});
      }
      formula = instance;
    }
  }

  void add_witness(Term quantified, Term instance) {
    add(equation(bank_, quantified, instance),
        quantified->has_head(logic::kForall) ? "all_witness" : "ex_witness",
        quantified->type_args()[0], {quantified->arg(0)});
  }

  void define_subject(Term meaning) {
    Term subject = step_.subject;
    Notation own(script_);
    const std::string parameters = own.declare(subject->type_args(), subject->args());
    script_.defined.insert(subject->index());
    script_.lemmas += "Definition " + script_.symbol(subject->index()) + parameters + " : " +
                      own.type(subject->type) + " := " + own.formula(meaning) + ".\n";
  }

  void define() {
    const Literal& definition = step_.literals()[0];
    define_subject(definition.right);
    add(equation(bank_, definition.left, definition.right),
        call("eq_refl", {notation_.term(definition.right)}));
  }

  void skolemize() {
    const Citation& parent = line_.parents[0];
    Term quantified = step_of(parent).literals()[parent.literal].left;
    define_subject(quantify(bank_, logic::kChoice, sought_by(bank_, quantified)));
    add_witness(quantified, bank_.apply(quantified->arg(0), step_.subject));
  }

  // The variables of the conclusion that have the type, and one that is not in scope.
  std::vector<Term> candidates_of(Type type) {
    std::vector<Term> candidates{bank_.variable(step_.clause.variable_limit, type)};
    std::ranges::copy_if(variables_, std::back_inserter(candidates),
                         [&](Term variable) { return variable->type == type; });
    return candidates;
  }

  void add_axioms_of_choice() {
    const Literals literals = step_.literals();
    Term set = step_.rule == Rule::kExistence ? literals.back().left->arg(0) : variables_[0];
    Type type = set->type->domain();
    for (Term element : candidates_of(type)) {
      Term is_member = bank_.apply(set, element);
      if (step_.rule == Rule::kExistence) {
        add(implies(is_member, literals.back().left), "ex_instance", type, {set, element});
      } else if (element == variables_[1]) {
        add(implies(is_member, formula_of(bank_, literals.subspan(1))),
            step_.rule == Rule::kChoice ? "chosen" : "described", type, {set, element});
      }
    }
  }

  void add_extensionality() {
    for (const Literal& literal : step_of(line_.parents[0]).literals()) {
      if (!literal.left->type->is_function()) continue;
      Term same = equation(bank_, literal.left, literal.right);
      Type domain = literal.left->type->domain();
      Term agree = bank_.lambda(
          domain, equation(bank_, bank_.open(literal.left), bank_.open(literal.right)));
      const Words sides{notation_.term(literal.left), notation_.term(literal.right)};
      add(implies(quantify(bank_, logic::kForall, agree), same), call("@pointwise _ _", sides));
      for (Term argument : candidates_of(domain)) {
        add(implies(same, bank_.apply(agree, argument)),
            call("at_point", {sides[0], sides[1], notation_.term(argument)}));
      }
    }
  }

  void add_arithmetic(Definitions definitions) {
    std::vector<Term> denials;
    for (const Literal& literal : step_.literals())
      denials.push_back(formula_of(bank_, literal.negated()));
    add(refutation_of(bank_, denials),
        refute_comparisons(script_, notation_, denials, definitions));
  }

  void convert(Conversion& conversion, Term term) {
    Rewriting rewriting = conversion.convert(term);
    if (!rewriting.proof.empty())
      add(equation(bank_, term, rewriting.result), std::move(rewriting.proof));
  }

  void convert(Conversion& conversion, Literals literals) {
    for (const Literal& literal : literals) {
      if (step_.rule == Rule::kEvaluate) {
        convert(conversion, formula_of(bank_, Literal{literal.left, literal.right, true}));
      } else {
        convert(conversion, literal.left);
        convert(conversion, literal.right);
      }
    }
  }

  void convert_premise(Conversion& conversion) {
    convert(conversion, step_of(line_.parents[0]).literals());
  }

  // Premise and conclusion have the same normal form.
  void miniscope() {
    const std::unique_ptr<Conversion> conversion = make_miniscoping(script_, notation_);
    convert_premise(*conversion);
    convert(*conversion, step_.literals());
  }

  void unfold() {
    std::vector<NamedDefinition> definitions;
    for (const Citation& parent : std::span(line_.parents).subspan(1)) {
      Term formula = formula_of(bank_, step_of(parent).literals());
      const std::vector<Term> variables = variables_of(bank_, step_of(parent));
      for (const Term& variable : variables | std::views::reverse)
        formula = quantify(bank_, logic::kForall, abstract(bank_, formula, {&variable, 1}));
      definitions.push_back({formula, lines_[parent.line].name});
    }
    convert_premise(*make_unfolding(script_, notation_, definitions));
  }

  Script& script_;
  TermBank& bank_;
  const std::vector<ProofLine>& lines_;
  const ProofLine& line_;
  const Step& step_;
  std::vector<Term> variables_;
  Notation notation_;
  std::vector<Fact> facts_;
};

}  // namespace

void write_step(Script& script, const std::vector<ProofLine>& lines, const ProofLine& line) {
  StepWriter(script, lines, line).write();
}

}  // namespace pride::coq
