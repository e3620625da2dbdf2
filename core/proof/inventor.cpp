#include "core/proof/inventor.hpp"

#include "core/term/variables.hpp"

namespace pride {
namespace {

constexpr Work kCostOfSharing = 100;

}  // namespace

SymbolId Inventor::declare(const FreeVariables& variables, Type result, Origin origin) {
  std::vector<Type> domains;
  for (Term variable : variables.terms()) domains.push_back(variable->type);
  Signature& signature = bank_.signature();
  return signature.declare({signature.fresh_name(origin == Origin::kSkolem ? "sK" : "sP"),
                            variables.renumber(bank_.types().arrow(domains, result)),
                            static_cast<std::uint32_t>(variables.types().size()), origin});
}

Term Inventor::witness(TermBank& bank, Term predicate) {
  bank.meter().tick(kCostOfSharing + 4 * Work{predicate->size});
  const FreeVariables variables(bank, predicate);
  Term renumbered = variables.renumber(predicate);
  const std::scoped_lock lock(mutex_);
  Term key = bank_.import(renumbered);
  auto known = witnesses_.find(key);
  if (known == witnesses_.end()) {
    known = witnesses_.emplace(key, declare(variables, predicate->type->domain(), Origin::kSkolem))
                .first;
  }
  return bank.symbol(known->second, variables.types(), variables.terms());
}

Term Inventor::fresh_witness(TermBank& bank, Term predicate) {
  bank.meter().tick(kCostOfSharing);
  const FreeVariables variables(bank, predicate);
  return bank.symbol(declare(variables, predicate->type->domain(), Origin::kSkolem),
                     variables.types(), variables.terms());
}

Definition Inventor::define(TermBank& bank, Term meaning) {
  bank.meter().tick(kCostOfSharing + 4 * Work{meaning->size});
  const FreeVariables variables(bank, meaning);
  Term renumbered = variables.renumber(meaning);
  const std::scoped_lock lock(mutex_);
  Term key = bank_.import(renumbered);
  auto known = definitions_.find(key);
  if (known == definitions_.end()) {
    const FreeVariables parameters(bank_, key);
    const SymbolId symbol = declare(parameters, key->type, Origin::kDefinition);
    Term name = bank_.symbol(symbol, parameters.types(), parameters.terms());
    const Literal equation{name, key, true};
    known = definitions_.emplace(key, recorder_.derive(Rule::kDefinition, {&equation, 1}, {}, name))
                .first;
  }
  const Step* step = known->second;
  return {bank.symbol(step->subject->index(), variables.types(), variables.terms()), step,
          variables.terms(), variables.types()};
}

}  // namespace pride
