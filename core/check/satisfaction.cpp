#include "core/check/satisfaction.hpp"

#include <set>

#include "core/check/rejection.hpp"
#include "core/proof/witnesses.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"
#include "core/text/source.hpp"

namespace pride::check {

Satisfaction::Satisfaction(const Problem& problem, Model model, TermBank& bank)
    : problem_(problem),
      model_(std::move(model)),
      bank_(bank),
      evaluator_(model_, bank),
      numbers_(model_, bank),
      cases_(bank) {
  model_.domains.admit_tuples(bank.signature());
  for (const auto& [instance, table] : model_.instances) cases_.list(instance.type_args->args);
  check_objects();
}

bool Satisfaction::advance() {
  if (next_ == problem_.formulas.size()) {
    require(!has_conjecture_ || refutes_conjecture_, "the conjecture is true in the model");
    return false;
  }
  const InputFormula& input = problem_.formulas[next_++];
  // The finder does not see a schema, and its models settle no script that has one.
  if (input.is_schema) return true;
  Term formula = with_witnesses(bank_, input, [&](Term predicate) -> Term {
    if (witnesses_used_ == model_.witnesses.size()) return nullptr;
    Term witness = bank_.import(model_.witnesses[witnesses_used_++]);
    require(witness->type == predicate->type->domain(), "a witness has the wrong type");
    return witness;
  });
  if (input.role == Role::kConjecture) {
    has_conjecture_ = true;
    refutes_conjecture_ |= !holds_at_witness_types(formula);
  } else if (!holds_at_all_types(formula)) {
    throw Rejection("the formula " + mention(input.name) + " is false in the model");
  }
  return true;
}

void Satisfaction::check_objects() const {
  const Signature& signature = bank_.signature();
  std::set<std::pair<Type, Element>> taken;
  for (const auto& [id, table] : model_.tables) {
    const Symbol& symbol = signature.symbol(id);
    if (symbol.origin == Origin::kValue && !taken.emplace(symbol.type, table.at({})).second)
      throw Rejection(mention(symbol.name) + " is the same as another distinct object");
  }
  // Those that the model does not mention need an element too.
  std::map<Type, std::uint32_t> objects;
  for (SymbolId id = 0; id < signature.symbol_count(); ++id) {
    const Symbol& symbol = signature.symbol(id);
    if (!is_distinct_object(symbol)) continue;
    const std::uint32_t size = model_.domains.size(symbol.type);
    if (++objects[symbol.type] > size && size > 0)
      throw Rejection("no element is left for the distinct object " + mention(symbol.name));
  }
}

bool Satisfaction::holds(Term formula) {
  if (!mentions_numbers(bank_.meter(), evaluator_.unfolded(formula)))
    return evaluator_.holds(formula);
  const std::optional<bool> truth = numbers_.holds(formula);
  if (truth) return *truth;
  throw Rejection("the formula " + mention(problem_.formulas[next_ - 1].name) +
                  " cannot be evaluated exactly in the model");
}

bool Satisfaction::holds_at_all_types(Term formula) {
  const std::vector<Term> cases =
      cases_.of(formula, [&](Term instance) { return evaluator_.unfolded(instance); });
  cases_.size_stand_ins(model_.domains);
  return std::ranges::all_of(cases, [&](Term one) { return holds(one); });
}

bool Satisfaction::holds_at_witness_types(Term conjecture) {
  if (conjecture->is_ground()) return holds(conjecture);
  std::vector<Type> witnesses(type_variable_limit(conjecture));
  const FreeVariables free(bank_, conjecture);
  for (Type variable : free.types()) {
    require(witness_types_used_ < model_.witness_types.size(),
            "the model needs a new type for each type variable of a conjecture");
    witnesses[variable->index] = model_.witness_types[witness_types_used_++];
  }
  return holds(substitute(bank_, conjecture, {}, witnesses));
}

}  // namespace pride::check
