#include "core/check/model_reader.hpp"

#include <unordered_set>

#include "core/check/polynomials.hpp"
#include "core/check/rejection.hpp"
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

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

bool takes_each_variable(Term application, std::size_t variables) {
  return application->arity == variables && std::ranges::all_of(application->args(), [&](Term arg) {
           return is_bound(arg, --variables);
         });
}

bool are_first_variables(Types types) {
  std::uint32_t next = 0;
  return std::ranges::all_of(types,
                             [&](Type type) { return type->is_variable && type->index == next++; });
}

}  // namespace

void ModelReader::read(const Statement& statement) {
  if (statement.role->is_word("type")) return reader_.declare(statement.formula, statement.dialect);
  require(statement.role->is_word("interpretation"),
          "the roles in a model are `type` and `interpretation`");
  Term formula = reader_.formula(statement.formula, statement.dialect);
  elements_.domains.admit_tuples(bank_.signature());
  for (Term part : operands_of(logic::kAnd, formula)) read_part(part);
}

Model ModelReader::finish() {
  model_.domains = elements_.domains;
  for (const auto& [symbol, table] : model_.tables) {
    require_total(bank_.symbol(symbol), table);
    if (model_.definitions.contains(symbol)) throw Rejection(name(symbol) + " has two meanings");
  }
  for (const auto& [instance, table] : model_.instances) {
    require_total(instance.term(bank_), table);
    if (!model_.definitions.contains(instance.symbol)) continue;
    const auto guard = guards_.find(instance.symbol);
    const auto is_spared = [&](Type type) {
      return guard_facts_.contains(bank_.symbol(guard->second, {&type, 1}));
    };
    if (guard == guards_.end() || !std::ranges::all_of(instance.type_args->args, is_spared))
      throw Rejection(name(instance.symbol) + " has two meanings");
  }
  model_.tables.insert(elements_.tables.begin(), elements_.tables.end());
  return std::move(model_);
}

void ModelReader::read_part(Term formula) {
  if (formula->is_true()) return;
  if (formula->is(logic::kForall, 1)) return read_universal(formula);
  if (is_negation(formula) && is_equation(formula->arg(0)))
    return read_distinct(formula->arg(0)->args());
  if (is_wide_distinct(bank_.signature(), formula))
    return read_distinct(operands_of_distinct(bank_.signature(), formula));
  if (is_guard(formula) && formula->is_ground()) {
    guard_facts_.insert(formula);
  } else if (formula->is(logic::kOr, 2) || (is_equation(formula) && formula->arg(0)->arity == 0)) {
    read_universal(formula);
  } else {
    read_entry(formula);
  }
}

void ModelReader::read_distinct(Terms operands) const {
  std::unordered_set<Term> seen;
  for (Term operand : operands) {
    require(is_element(operand) && seen.insert(operand).second,
            "only different elements can be said to be distinct");
  }
}

// There may be no variables.
void ModelReader::read_universal(Term formula) {
  std::size_t variables = 0;
  for (; formula->is(logic::kForall, 1); ++variables) formula = bank_.open(formula->arg(0));
  const std::vector<Term> cases = operands_of(logic::kOr, formula);
  if (variables == 1 && gives_value(cases[0], 0)) return read_domain(cases[0]->arg(0)->type, cases);
  if (cases.size() == 2 && is_guard(operands_of(logic::kAnd, cases[0])[0]))
    return read_guarded_definition(cases[0], cases[1], variables);
  if (cases.size() == 1 && is_equation(formula) &&
      !(formula->is_ground() && is_element_or_tuple(formula->arg(1))))
    return read_definition(formula, variables);
  if (variables == 0) return read_entry(formula);
  read_default(cases, variables);
}

void ModelReader::read_domain(Type sort, Terms cases) {
  require(can_have_domain(bank_.signature(), sort), "this type cannot have a finite domain");
  require(are_first_variables(sort->args), "a domain is for all types of its constructor at once");
  require(elements_.domains.size(sort) == 0, "this type has a domain already");
  if (sort->index >= first_new_type_ && sort->args.empty()) model_.witness_types.push_back(sort);
  elements_.domains.set_size(sort, cases.size());
  for (Element element = 0; element < cases.size(); ++element) {
    require(gives_value(cases[element], 0), "a domain is `![X]: (X = a | X = b | ...)`");
    Term constant = cases[element]->arg(1);
    const auto is_new_or_object = [&](const Symbol& symbol) {
      return symbol.type == sort &&
             (constant->index() >= first_new_symbol_ || symbol.origin == Origin::kValue);
    };
    const bool is_own = constant->has_symbol_head() && constant->arity == 0 &&
                        std::ranges::equal(constant->type_args(), sort->args) &&
                        is_new_or_object(bank_.signature().symbol(constant->index()));
    require(is_own, "an element is a new constant or a distinct object");
    require(elements_.tables.emplace(constant->index(), Table{{}, element}).second,
            "an element is listed twice");
  }
}

// `![X, Y]: (f(X,Y) = a | (X = b & Y = c) | ...)`, after the entries for the exceptions.
void ModelReader::read_default(Terms cases, std::size_t variables) {
  const auto [application, result] = as_entry(cases[0]);
  Table& table = table_for(application);
  require(takes_each_variable(application, variables),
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
  const auto key = [](const auto& entry) -> const Cells& { return entry.first; };
  if (!with_default_.insert(&table).second ||
      !std::ranges::equal(exceptions, table.entries, {}, {}, key)) {
    throw Rejection("the default of " + name(application->index()) +
                    " must spare just the entries before it");
  }
  table.otherwise = result;
}

// `![A, X, Y]: f(A,X,Y) = t`.
void ModelReader::read_definition(Term equation, std::size_t variables) {
  Term application = equation->arg(0);
  if (!Polynomials(bank_).operation_of(application).empty())
    return read_division_by_zero(equation, variables);
  if (variables == 0 && is_numeric(application->type) && application->index() >= first_new_symbol_)
    return read_witness(equation);
  const SymbolId symbol = interpreted_symbol(application);
  require(takes_each_variable(application, variables) &&
              are_first_variables(application->type_args()) &&
              type_variable_limit(equation) == application->type_args().size(),
          "a definition takes each of its variables once, in order");
  std::vector<Type> parameters;
  for (Term parameter : application->args()) parameters.push_back(parameter->type);
  if (!model_.definitions.emplace(symbol, bank_.lambda(parameters, equation->arg(1))).second)
    throw Rejection(name(symbol) + " has two meanings");
}

// `![A, B, X]: ((guard(A) & guard(B)) | f(A,B,X) = t)`.
void ModelReader::read_guarded_definition(Term guard, Term equation, std::size_t variables) {
  require(is_equation(equation), "a guard comes with a definition");
  read_definition(equation, variables);
  const std::vector<Term> tests = operands_of(logic::kAnd, guard);
  const auto is_test_of = [&](Term test, Type variable) {
    return test->head == tests[0]->head && test->type_args()[0] == variable;
  };
  require(std::ranges::equal(tests, equation->arg(0)->type_args(), is_test_of),
          "a guard tests each type variable once, in order");
  guards_[equation->arg(0)->index()] = tests[0]->index();
}

// `![X]: $quotient(X,0) = t`.
void ModelReader::read_division_by_zero(Term equation, std::size_t variables) {
  Polynomials polynomials(bank_);
  Term division = equation->arg(0);
  const std::string_view operation = polynomials.operation_of(division);
  require((operation.starts_with("$quotient") || operation.starts_with("$remainder")) &&
              equation->is_ground() && variables == 1 && is_bound(division->arg(0), 0) &&
              polynomials.read(division->arg(1)).empty(),
          "of arithmetic, a model can only say what a division of a variable by zero gives");
  Term meaning = bank_.lambda(division->arg(0)->type, equation->arg(1));
  require(model_.by_zero.emplace(Instance::at_head_of(division), meaning).second,
          "this division by zero has two meanings");
}

// `witness = t`, for a new constant.
void ModelReader::read_witness(Term equation) {
  Term constant = equation->arg(0);
  require(equation->is_ground() &&
              bank_.signature().symbol(constant->index()).origin == Origin::kInput &&
              witnesses_.insert(constant).second,
          "a witness is a new constant with one value");
  model_.witnesses.push_back(equation->arg(1));
}

void ModelReader::read_entry(Term formula) {
  const auto [application, result] = as_entry(formula);
  Table& table = table_for(application);
  if (with_default_.contains(&table) ||
      !table.entries.emplace(cells_of(application->args()), result).second)
    throw Rejection(name(application->index()) + " gets two values on the same arguments");
}

std::pair<Term, Element> ModelReader::as_entry(Term formula) {
  if (is_negation(formula)) return {formula->arg(0), 0};
  if (!is_equation(formula)) return {formula, 1};
  require(is_element_or_tuple(formula->arg(1)),
          "the value of an entry is an element of an earlier domain");
  return {formula->arg(0), cells_of(formula->args().subspan(1))[0]};
}

SymbolId ModelReader::interpreted_symbol(Term term) const {
  require(term->has_symbol_head() && term->index() < first_new_symbol_ &&
              bank_.signature().symbol(term->index()).origin == Origin::kInput,
          "expected a domain, or the meaning of a symbol of the problem");
  return term->index();
}

Table& ModelReader::table_for(Term application) {
  const SymbolId symbol = interpreted_symbol(application);
  if (application->annotation == nullptr) return model_.tables[symbol];
  require(application->annotation->is_ground(), "a table has no type variable");
  return model_.instances[Instance::at_head_of(application)];
}

void ModelReader::require_total(Term symbol, const Table& table) const {
  if (!with_default_.contains(&table) && table.entries.size() < model_.domains.cells(symbol->type))
    throw Rejection(name(symbol->index()) + " has no value on some arguments");
}

bool ModelReader::is_element(Term term) const {
  return term->has_symbol_head() && elements_.tables.contains(term->index());
}

bool ModelReader::is_element_or_tuple(Term term) const {
  const auto is_value = [&](Term part) {
    return part->is_truth_value() || part->type->is_function() || is_element_or_tuple(part);
  };
  return is_element(term) ||
         (term->has_symbol_head() && !term->type->is_function() && term->is_closed() &&
          names_tuple(bank_.signature().symbol(term->index()).name) &&
          std::ranges::all_of(term->args(), is_value));
}

// A new predicate on types.
bool ModelReader::is_guard(Term term) const {
  if (!term->has_symbol_head() || term->index() < first_new_symbol_) return false;
  const Symbol& symbol = bank_.signature().symbol(term->index());
  return symbol.type_arity == 1 && symbol.type->is_bool();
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
