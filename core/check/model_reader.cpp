#include "core/check/model_reader.hpp"

#include "core/check/rejection.hpp"
#include "core/term/formula.hpp"

namespace pride::check {
namespace {

void collect(SymbolId junction, Term formula, std::vector<Term>& operands) {
  if (!formula->is(junction, 2)) return operands.push_back(formula);
  for (Term operand : formula->args()) collect(junction, operand, operands);
}

std::vector<Term> operands_of(SymbolId junction, Term formula) {
  std::vector<Term> operands;
  collect(junction, formula, operands);
  return operands;
}

bool is_bound(Term term, std::size_t index) {
  return term->has_bound_head() && term->arity == 0 && term->index() == index;
}

// `X = value`, with a closed value.
bool gives_value(Term formula, std::size_t index) {
  return is_equation(formula) && is_bound(formula->arg(0), index) && formula->arg(1)->is_closed();
}

}  // namespace

void ModelReader::read(const Statement& statement) {
  if (statement.role->is_word("type")) return reader_.declare(statement.formula, statement.dialect);
  require(statement.role->is_word("interpretation"),
          "the roles in a model are `type` and `interpretation`");
  Term formula = reader_.formula(statement.formula, statement.dialect);
  require(formula->is_ground(), "a finite model is not polymorphic");
  for (Term part : operands_of(logic::kAnd, formula)) read_part(part);
}

Model ModelReader::finish() {
  model_.domains = elements_.domains;
  for (const auto& [symbol, table] : model_.tables) {
    const std::uint64_t cells = model_.domains.cells(bank_.signature().symbol(symbol).type);
    if (!with_default_.contains(symbol) && table.entries.size() < cells)
      throw Rejection(name(symbol) + " has no value on some arguments");
    if (model_.definitions.contains(symbol)) throw Rejection(name(symbol) + " has two meanings");
  }
  model_.tables.insert(elements_.tables.begin(), elements_.tables.end());
  return std::move(model_);
}

void ModelReader::read_part(Term formula) {
  if (formula->is_true()) return;
  if (formula->is(logic::kForall, 1)) return read_universal(formula);
  if (is_negation(formula) && is_equation(formula->arg(0))) {
    const Terms sides = formula->arg(0)->args();
    return require(is_element(sides[0]) && is_element(sides[1]) && sides[0] != sides[1],
                   "only different elements can be said to be distinct");
  }
  if (is_equation(formula) && formula->arg(0)->arity == 0 && !is_element(formula->arg(1)))
    return read_definition(interpreted_symbol(formula->arg(0)), formula->arg(1));
  read_entry(formula);
}

void ModelReader::read_universal(Term formula) {
  std::size_t variables = 0;
  for (; formula->is(logic::kForall, 1); ++variables) formula = bank_.open(formula->arg(0));
  const std::vector<Term> cases = operands_of(logic::kOr, formula);
  if (variables == 1 && gives_value(cases[0], 0)) return read_domain(cases[0]->arg(0)->type, cases);
  read_default(cases, variables);
}

void ModelReader::read_domain(Type sort, Terms cases) {
  require(is_plain_sort(bank_.signature(), sort), "this type cannot have a finite domain");
  require(elements_.domains.size(sort) == 0, "this type has a domain already");
  elements_.domains.set_size(sort, cases.size());
  for (Element element = 0; element < cases.size(); ++element) {
    require(gives_value(cases[element], 0), "a domain is `![X]: (X = a | X = b | ...)`");
    Term constant = cases[element]->arg(1);
    const bool is_own = constant->has_symbol_head() && constant->arity == 0 &&
                        constant->annotation == nullptr &&
                        (constant->index() >= first_new_symbol_ ||
                         bank_.signature().symbol(constant->index()).origin == Origin::kValue);
    require(is_own, "an element is a new constant or a distinct object");
    require(elements_.tables.emplace(constant->index(), Table{{}, element}).second,
            "an element is listed twice");
  }
}

// `![X, Y]: (f(X,Y) = a | (X = b & Y = c) | ...)`, after the entries for the exceptions.
void ModelReader::read_default(Terms cases, std::size_t variables) {
  const auto [application, result] = as_entry(cases[0]);
  const SymbolId symbol = interpreted_symbol(application);
  require(application->arity == variables, "a default takes each of its variables once, in order");
  for (std::size_t i = 0; i < variables; ++i)
    require(is_bound(application->arg(i), variables - 1 - i),
            "a default takes each of its variables once, in order");
  std::set<Cells> exceptions;
  for (Term exception : cases.subspan(1)) {
    std::vector<Term> values = operands_of(logic::kAnd, exception);
    require(values.size() == variables, "an exception gives a value to each variable, in order");
    for (std::size_t i = 0; i < variables; ++i) {
      require(gives_value(values[i], variables - 1 - i),
              "an exception gives a value to each variable, in order");
      values[i] = values[i]->arg(1);
    }
    exceptions.insert(cells_of(values));
  }
  Table& table = model_.tables[symbol];
  const auto key = [](const auto& entry) -> const Cells& { return entry.first; };
  if (!with_default_.insert(symbol).second ||
      !std::ranges::equal(exceptions, table.entries, {}, {}, key))
    throw Rejection("the default of " + name(symbol) + " must spare just the entries before it");
  table.otherwise = result;
}

void ModelReader::read_definition(SymbolId symbol, Term value) {
  if (!model_.definitions.emplace(symbol, value).second)
    throw Rejection(name(symbol) + " has two meanings");
}

void ModelReader::read_entry(Term formula) {
  const auto [application, result] = as_entry(formula);
  const SymbolId symbol = interpreted_symbol(application);
  if (with_default_.contains(symbol) ||
      !model_.tables[symbol].entries.emplace(cells_of(application->args()), result).second)
    throw Rejection(name(symbol) + " gets two values on the same arguments");
}

std::pair<Term, Element> ModelReader::as_entry(Term formula) {
  if (is_negation(formula)) return {formula->arg(0), 0};
  if (!is_equation(formula)) return {formula, 1};
  require(is_element(formula->arg(1)), "the value of an entry is an element of an earlier domain");
  return {formula->arg(0), cells_of(formula->args().subspan(1))[0]};
}

SymbolId ModelReader::interpreted_symbol(Term term) const {
  require(term->has_symbol_head() && term->index() < first_new_symbol_ &&
              term->annotation == nullptr &&
              bank_.signature().symbol(term->index()).origin == Origin::kInput,
          "expected a domain, or the meaning of a monomorphic symbol of the problem");
  return term->index();
}

bool ModelReader::is_element(Term term) const {
  return term->has_symbol_head() && elements_.tables.contains(term->index());
}

Cells ModelReader::cells_of(Terms values) {
  Cells cells;
  for (Term value : values) {
    const Cells more = evaluator_.value_of(value);
    cells.insert(cells.end(), more.begin(), more.end());
  }
  return cells;
}

std::string ModelReader::name(SymbolId symbol) const {
  return mention(bank_.signature().symbol(symbol).name);
}

}  // namespace pride::check
