#include "core/output/term_model_printer.hpp"

#include <ostream>
#include <set>

#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {

void print_term_model(std::ostream& out, const Model& model, TermBank& bank) {
  Signature& signature = bank.signature();
  std::vector<Term> equations;
  for (const auto& [constant, value] : model.definitions)
    equations.push_back(equation(bank, bank.symbol(constant), bank.import(value)));
  for (std::size_t i = 0; i < model.witnesses.size(); ++i) {
    std::string name = "witness_" + std::to_string(i + 1);
    while (signature.find_symbol(name) || signature.find_constructor(name)) name += '_';
    Term value = bank.import(model.witnesses[i]);
    equations.push_back(equation(
        bank, bank.symbol(signature.declare({name, value->type, 0, Origin::kDefinition})), value));
  }
  if (equations.empty()) equations.push_back(bank.truth());

  Dialect dialect = Dialect::kTff;
  std::set<SymbolId> invented;
  for (Term formula : equations) {
    dialect = std::max(dialect, least_dialect(bank, formula));
    walk(formula, [&](Term term) {
      if (term->has_symbol_head() && signature.symbol(term->index()).origin == Origin::kDefinition)
        invented.insert(term->index());
      return true;
    });
  }
  FormulaPrinter printer(bank, dialect);
  std::size_t count = 0;
  const auto print = [&](const char* stem, const char* role, const std::string& text) {
    out << name_of(dialect) << '(' << stem << ++count << ", " << role << ", " << text << ").\n";
  };
  for (Type sort : model.witness_types)
    print("type_", "type", printer.declaration(signature.constructor(sort->index)));
  for (const SymbolId id : invented)
    print("type_", "type", printer.declaration(signature.symbol(id)));
  count = 0;
  for (Term formula : equations)
    print("value_", "interpretation-herbrand", printer.formula(formula));
}

}  // namespace pride
