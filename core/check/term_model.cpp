#include "core/check/term_model.hpp"

#include "core/check/model_checker.hpp"
#include "core/check/rejection.hpp"
#include "core/check/term_evaluator.hpp"
#include "core/term/formula.hpp"
#include "core/text/input_error.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {
namespace check {
namespace {

constexpr Work kAllowance = 1'000'000'000;

// Any constant in it that is neither a value nor the problem's own names an element.
void admit(const TermTheory& theory, const Signature& signature, Term value,
           TermEvaluator& evaluator) {
  if (value->is_lambda() || theory.is_construction(value)) {
    for (Term part : value->args()) admit(theory, signature, part, evaluator);
  } else if (is_literal_value(signature, value)) {
    require(theory.constructions_of(value->type).empty(),
            "a value of a datatype must be made of its constructors");
  } else {
    require(value->has_symbol_head() && value->arity == 0 && value->annotation == nullptr &&
                theory.is_new(value->index()) && theory.is_open_sort(value->type),
            "a value must be made of constructors, numbers and new constants of other sorts");
    evaluator.add_element(value);
  }
}

void read(const Statement& statement, const TermTheory& theory, TypeChecker& reader, Model& model) {
  if (statement.role->is_word("type")) return reader.declare(statement.formula, statement.dialect);
  require(statement.role->is_word("interpretation"), "it must be a type or an interpretation");
  Term formula = reader.formula(statement.formula, statement.dialect);
  if (formula->is_true()) return;
  require(is_equation(formula) && formula->is_ground() && formula->arg(0)->has_symbol_head() &&
              formula->arg(0)->arity == 0,
          "it must equate a constant with its value");
  const SymbolId constant = formula->arg(0)->index();
  if (theory.is_new(constant)) return model.witnesses.push_back(formula->arg(1));
  require(theory.is_parameter(constant), "the problem leaves no choice for this symbol");
  require(model.definitions.emplace(constant, formula->arg(1)).second,
          "the constant has a value already");
}

}  // namespace

void require_term_model(const TermTheory& theory, const Model& model, TermBank& bank) {
  TermEvaluator evaluator(theory, bank, TermEvaluator::Unfolding::kEverything);
  for (const auto& [constant, value] : model.definitions) {
    admit(theory, bank.signature(), value, evaluator);
    evaluator.set_value(constant, value);
  }
  std::size_t sorts = 0;
  std::size_t witnesses = 0;
  const auto next_sort = [&] {
    require(sorts < model.witness_types.size(), "a type variable of a conjecture has no new sort");
    return model.witness_types[sorts++];
  };
  const auto next_witness = [&](Term predicate) {
    require(witnesses < model.witnesses.size() &&
                model.witnesses[witnesses]->type == predicate->type->domain(),
            "a quantifier has no witness of its type");
    admit(theory, bank.signature(), model.witnesses[witnesses], evaluator);
    return model.witnesses[witnesses++];
  };
  Term verdict = evaluator.evaluate(theory.claim(next_sort, next_witness));
  require(!verdict->is_false(), "these values are no counterexample");
  require(verdict->is_true(),
          "the definitions do not settle whether these values are a counterexample");
}

}  // namespace check

bool is_term_model(const SyntaxTree& solution) {
  return std::ranges::any_of(solution.statements(), [](const Statement& statement) {
    return statement.role->is_word("interpretation") && statement.role->arity == 1 &&
           statement.role->child(0)->is_word("herbrand");
  });
}

std::optional<Flaw> check_term_model(const SyntaxTree& problem, const SyntaxTree& solution,
                                     const std::atomic<bool>* stop) {
  Signature signature;
  Meter meter(stop);
  TermBank bank(signature, meter);
  const Problem formulas = check_problem(problem, bank);
  const Statement* culprit = nullptr;
  return flaw_of(solution, culprit, [&] {
    meter.allow(check::kAllowance);
    const check::TermTheory theory(formulas, bank);
    if (const std::string doubt = theory.doubt(); !doubt.empty()) throw check::Rejection(doubt);
    const std::size_t first_sort = signature.constructor_count();
    TypeChecker reader(solution, bank);
    Model model;
    for (const Statement& statement : solution.statements()) {
      culprit = &statement;
      check::read(statement, theory, reader, model);
    }
    culprit = nullptr;
    for (ConstructorId id = first_sort; id < signature.constructor_count(); ++id) {
      if (signature.constructor(id).arity == 0)
        model.witness_types.push_back(bank.types().construct(id));
    }
    check::require_term_model(theory, model, bank);
  });
}

}  // namespace pride
