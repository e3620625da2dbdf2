#include "core/kripke/kripke_checker.hpp"

#include <algorithm>
#include <vector>

#include "core/check/model_checker.hpp"
#include "core/check/rejection.hpp"
#include "core/kripke/conditions.hpp"
#include "core/kripke/formula_reader.hpp"
#include "core/kripke/interpretation.hpp"
#include "core/specification/logic_option.hpp"
#include "core/text/input_error.hpp"

namespace pride {
namespace kripke {
namespace {

struct Claim {
  const Statement* statement;
  const Expression* formula;
};

std::vector<Claim> read_claims(const SyntaxTree& problem, FormulaReader&& reader) {
  std::vector<Claim> claims;
  for (const Statement& statement : problem.statements()) {
    if (!statement.role->is_word("type") && !is_specification(statement))
      claims.push_back({&statement, reader.formula(statement)});
  }
  return claims;
}

bool is_satisfied(const Claim& claim, const Semantics& semantics, Evaluator& evaluator) {
  const Expression& formula = *claim.formula;
  if (semantics.family() == Family::kManyValued) return evaluator.truth_value(formula).is_true;
  if (semantics.is_local(*claim.statement))
    return evaluator.holds(formula, evaluator.current_world());
  for (World world = 0; world < evaluator.worlds(); ++world) {
    if (!evaluator.holds(formula, world)) return false;
  }
  return true;
}

bool mentions_types(Syntax node) {
  return node->is_word("$tType") || std::ranges::any_of(node->children(), mentions_types);
}

bool is_polymorphic(const Statement& statement) {
  const bool declares_sort =
      statement.role->is_word("type") && statement.formula->child(1)->is_word("$tType");
  return !declares_sort && mentions_types(statement.formula);
}

void check_claims(const std::vector<Claim>& claims, const Semantics& semantics,
                  Evaluator& evaluator) {
  bool has_conjecture = false;
  bool refutes_conjecture = false;
  for (const Claim& claim : claims) {
    const bool holds = is_satisfied(claim, semantics, evaluator);
    const Statement* statement = claim.statement;
    if (statement->role->is_word("conjecture") || statement->role->is_word("question")) {
      has_conjecture = true;
      refutes_conjecture |= !holds;
    } else if (!holds) {
      throw check::Rejection("the formula " + mention(statement->name->text) +
                             " is false in the model");
    }
  }
  check::require(!has_conjecture || refutes_conjecture, "the conjecture is true in the model");
}

}  // namespace
}  // namespace kripke

bool is_polymorphic_model(const SyntaxTree& problem, const SyntaxTree& model) {
  return std::ranges::any_of(problem.statements(), kripke::is_polymorphic) &&
         !kripke::is_interpretation(model);
}

std::optional<Flaw> check_kripke_model(const SyntaxTree& problem, std::string_view specification,
                                       const SyntaxTree& model, const std::atomic<bool>* stop) {
  Signature signature;
  Meter meter(stop);
  TermBank bank(signature, meter);
  SyntaxTree option;
  const auto own = std::ranges::find_if(problem.statements(), is_specification);
  if (specification.empty() && own == problem.statements().end())
    problem.fail_without_logic(nullptr, "a Kripke structure");
  if (std::ranges::any_of(problem.statements(), kripke::is_polymorphic))
    return Flaw{"", "a Kripke structure for a polymorphic problem cannot be checked", true};
  kripke::Vocabulary vocabulary(problem, model, bank);
  kripke::Semantics semantics(specification.empty() ? problem : option,
                              specification.empty()
                                  ? own->formula
                                  : read_logic_option(option, specification, meter).formula,
                              vocabulary);
  kripke::ExpressionPool pool(signature);
  std::vector<kripke::Claim> claims;
  const bool is_interpretation = kripke::is_interpretation(model);
  const SyntaxTree no_text;
  const SyntaxTree& embedded = is_interpretation ? no_text : model;
  const auto prepare = [&] {
    claims = kripke::read_claims(problem, {problem, vocabulary, semantics, pool});
    kripke::declare_symbols(embedded, vocabulary);
  };
  return examine_model(embedded, bank, prepare, [&](Model tables) {
    if (is_interpretation) tables = kripke::read_interpretation(model, vocabulary, semantics);
    const kripke::Structure structure = structure_of(std::move(tables), vocabulary, semantics);
    kripke::Evaluator evaluator(structure, vocabulary, semantics, pool);
    check_frames(structure, semantics, evaluator, meter);
    check_time(semantics, evaluator, meter);
    check_selection(semantics, evaluator, meter);
    check_symbols(structure, vocabulary, semantics, evaluator);
    check_domains(structure, vocabulary, semantics, evaluator);
    kripke::check_claims(claims, semantics, evaluator);
  });
}

}  // namespace pride
