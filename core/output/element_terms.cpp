#include "core/output/element_terms.hpp"

#include <cctype>

#include "core/arithmetic/algebra.hpp"
#include "core/notation/dialect.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

Dialect dialect_for(Type symbol_type) {
  Type result = symbol_type->result();
  Dialect least = result->is_bool() ? Dialect::kFof : least_dialect(result);
  for (Type domain : symbol_type->domains()) least = std::max(least, least_dialect(domain));
  return least;
}

std::string stem_for(std::string_view sort) {
  if (sort.starts_with('$')) sort.remove_prefix(1);
  return std::islower(static_cast<unsigned char>(sort[0])) != 0 ? std::string(sort) : "element";
}

Dialect dialect_for(const Model& model, const Problem& problem, TermBank& bank) {
  Dialect least = Dialect::kFof;
  const auto need = [&](Dialect dialect) { least = std::max(least, dialect); };
  for (const InputFormula& input : problem.formulas) need(input.dialect);
  if (model.has_numbers) need(Dialect::kTff);
  for (Type sort : model.domains.sorts()) need(least_dialect(sort));
  for (const auto& [id, table] : model.tables) need(dialect_for(bank.signature().symbol(id).type));
  for (const auto& [instance, table] : model.instances) need(least_dialect(instance.type_args));
  for (const auto& [id, value] : model.definitions) {
    need(Dialect::kTff);
    need(least_dialect(bank, defining_equation(bank, id, bank.import(value))));
  }
  return least == Dialect::kTcf ? Dialect::kTff : least;
}

}  // namespace

ElementTerms::ElementTerms(const Model& model, const Problem& problem, TermBank& bank)
    : ElementTerms(model, dialect_for(model, problem, bank), bank) {}

ElementTerms::ElementTerms(const Model& model, Dialect dialect, TermBank& bank)
    : model_(model), bank_(bank), dialect_(dialect) {
  elements_[constructor::kBool] = {bank.falsity(), bank.truth()};
  for (Type sort : model.domains.sorts()) elements_[sort->index].resize(model.domains.size(sort));
  for (const auto& [id, table] : model.tables) {
    const Symbol& symbol = bank.signature().symbol(id);
    if (symbol.origin != Origin::kInput)
      elements_[symbol.type->index][table.at({})] = bank.symbol(id, symbol.type->args);
  }
  for (Type sort : model.domains.sorts()) {
    std::vector<Term>& terms = elements_[sort->index];
    for (Element element = 0; element < terms.size(); ++element) {
      if (terms[element] == nullptr) terms[element] = declare(sort, element);
    }
  }
}

Term ElementTerms::declare(Type sort, Element element) {
  Signature& signature = bank_.signature();
  const bool is_object = dialect_ == Dialect::kFof;
  for (std::string stem = stem_for(signature.constructor(sort->index).name) + '_';; stem += '_') {
    std::string name = stem + std::to_string(element + 1);
    if (is_object) name = '"' + name + '"';
    if (signature.find_symbol(name) || signature.find_constructor(name)) continue;
    const Symbol symbol{name, sort, sort->variable_limit,
                        is_object ? Origin::kValue : Origin::kSkolem};
    return bank_.symbol(signature.declare(symbol), sort->args);
  }
}

void ElementTerms::add_constants_to(Model& model) const {
  for (Type sort : model.domains.sorts()) {
    for (Element element = 0; element < model.domains.size(sort); ++element)
      model.tables.try_emplace(of(sort)[element]->index(), Table{{}, element});
  }
}

Term ElementTerms::element_or_tuple(Type sort, Element element) const {
  if (model_.domains.is_tuple(sort))
    return tuple(bank_, values(sort->args, model_.domains.components(sort, element)));
  return bank_.symbol(of(sort)[element]->index(), sort->args);
}

// A function tests its arguments for each of its results but the first.
Term ElementTerms::value(Type type, CellSpan cells) const {
  if (!type->is_function()) return element_or_tuple(type, cells[0]);
  const std::vector<Type> domains = type->domains();
  std::vector<Term> parameters;
  for (Type domain : domains)
    parameters.push_back(bank_.bound(domains.size() - 1 - parameters.size(), domain));
  std::map<Element, std::vector<Term>> tests;
  for (std::size_t position = 0; position < cells.size(); ++position) {
    tests[cells[position]].push_back(
        match(parameters, type, model_.domains.arguments_at(type, position)));
  }
  Term body = element_or_tuple(type->result(), tests.begin()->first);
  tests.erase(tests.begin());
  for (const auto& [result, cases] : tests) {
    body = body->is_false()
               ? any_of(cases)
               : if_then_else(bank_, any_of(cases), element_or_tuple(type->result(), result), body);
  }
  return bank_.lambda(domains, body);
}

std::vector<Term> ElementTerms::arguments(Type function, CellSpan cells) const {
  return values(function->domains(), cells);
}

std::vector<Term> ElementTerms::values(Types types, CellSpan cells) const {
  std::vector<Term> terms;
  for (Type type : types) {
    const std::size_t width = model_.domains.cells(type);
    terms.push_back(value(type, cells.first(width)));
    cells = cells.subspan(width);
  }
  return terms;
}

Term ElementTerms::match(Terms parameters, Type function, CellSpan cells) const {
  const std::vector<Term> values = arguments(function, cells);
  Term all = equation(bank_, parameters[0], values[0]);
  for (std::size_t i = 1; i < values.size(); ++i)
    all = connect(bank_, logic::kAnd, all, equation(bank_, parameters[i], values[i]));
  return all;
}

// Short runs print without brackets, and long ones stay shallow.
Term ElementTerms::any_of(Terms formulas) const {
  constexpr std::size_t kLongestRun = 32;
  if (formulas.size() == 1) return formulas[0];
  const std::size_t cut = formulas.size() > kLongestRun ? formulas.size() / 2 : formulas.size() - 1;
  Term first = any_of(formulas.first(cut));
  return connect(bank_, logic::kOr, first, any_of(formulas.subspan(cut)));
}

Term defining_equation(TermBank& bank, SymbolId symbol, Term value) {
  const std::vector<Type> types =
      bank.types().first_variables(bank.signature().symbol(symbol).type_arity);
  std::vector<Term> parameters;
  for (Type domain : value->type->domains())
    parameters.push_back(bank.variable(parameters.size(), domain));
  return equation(bank, bank.symbol(symbol, types, parameters), bank.apply(value, parameters));
}

Term defining_equation(TermBank& bank, const Instance& division, Term value) {
  Term dividend = bank.variable(0, value->type->domain());
  Term zero = Algebra(bank).number(0, dividend->type);
  return equation(bank, bank.apply(division.term(bank), std::array{dividend, zero}),
                  bank.apply(value, dividend));
}

ShownEntries::ShownEntries(const Domains& domains, Type type, const Table& table) {
  constexpr std::uint64_t kAlwaysShown = 64;
  const std::uint64_t cells = domains.cells(type);
  are_all = cells <= kAlwaysShown + 4 * table.entries.size();
  if (are_all) {
    for (std::uint64_t position = 0; position < cells; ++position)
      arguments.push_back(domains.arguments_at(type, position));
  } else {
    for (const auto& [key, result] : table.entries) arguments.push_back(key);
  }
}

}  // namespace pride
