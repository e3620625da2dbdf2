// Declarations and definitions of functions. Each can have the parameters of TIP, `(par (a) …)`.
#include <algorithm>

#include "core/smtlib/reader.hpp"

namespace pride::smtlib {

Reader::Meaning& Reader::add_function(const Expression& name, Meaning meaning) {
  const auto [entry, is_new] = functions_.emplace(symbol(name).name(), std::move(meaning));
  if (!is_new || is_core_operator(name.name()))
    fail(Status::kTypeError, name, "there is already a function " + mention(name.name()));
  undos_.emplace_back([this, key = name.name()] { functions_.erase(key); });
  return entry->second;
}

void Reader::declare_function(const Expression& command) {
  Expressions rank = command.items.subspan(2);
  const bool is_constant = command.starts_with("declare-const");
  if (rank.size() == 1 && rank[0].starts_with("par")) {
    const Expression& body = below_par(rank[0]);
    rank = is_constant ? Expressions(&body, 1) : body.items;
  }
  expect(is_constant || (rank.size() == 2 && rank[0].kind == Expression::kList), command,
         "`(declare-fun NAME (SORT ...) SORT)`");
  Function function{.type_arity = type_variables_};
  for (const Expression& domain : is_constant ? Expressions() : rank[0].items)
    function.domains.push_back(sort_of(domain));
  function.range = sort_of(rank.back());
  Entry& entry = build_.declare(function, symbol(command[1]).name());
  entry.kind = Entry::Kind::kFunction;
  entry.written = command[1].written;
  build_.describe(entry, function);
  add_function(command[1], {function});
}

// TIP compares the values of a type parameter as if it were ordered. Such a parameter is `Int`.
void Reader::define_with_defaults(const Expression& command) {
  is_defining_ = true;
  while (is_defining_) {
    push(1);
    try {
      define(command);
      is_defining_ = false;
      levels_.pop_back();
      --depth_;
    } catch (const NeedsIntegers& need) {
      pop(1);
      locals_.clear();
      variables_.clear();
      integer_parameters_.insert(need.parameter);
    }
  }
  integer_parameters_.clear();
}

void Reader::define(const Expression& command) {
  const Expressions args = command.items.subspan(1);
  if (command.starts_with("define-const")) return define({&args[0], {}, {}, &args[1]}, args[2]);
  if (command.starts_with("define-funs-rec")) {
    std::vector<Heading> headings;
    for (const Expression& declaration : args[0].items) {
      const Expression& body = below_par(declaration);
      expect(body.size() == 3 || (body.size() == 2 && body[1].starts_with("par")), body,
             "`(NAME ((NAME SORT) ...) SORT)`");
      Heading& heading = headings.emplace_back(heading_of(body[0], body.items.subspan(1)));
      if (&body != &declaration) heading.type_parameters = declaration[1].items;
    }
    expect(!headings.empty() && args[1].size() == headings.size(), args[1],
           "a term for each function");
    return define_recursively(headings, args[1].items);
  }
  const Heading heading = heading_of(args[0], args.subspan(1, args.size() - 2));
  if (command.starts_with("define-fun")) return define(heading, args.back());
  define_recursively({heading}, args.last(1));
}

Reader::Heading Reader::heading_of(const Expression& name, Expressions rank) {
  Expressions type_parameters;
  if (rank.size() == 1 && rank[0].starts_with("par")) {
    const Expression& body = below_par(rank[0]);
    type_parameters = rank[0][1].items;
    rank = body.items;
  }
  expect(rank.size() == 2 && rank[0].kind == Expression::kList, name,
         "`NAME ((NAME SORT) ...) SORT TERM`");
  return {&name, type_parameters, rank[0].items, &rank[1]};
}

Function Reader::function_for(const Heading& heading) {
  symbol(*heading.name);
  take_type_parameters(heading.type_parameters);
  Function function{.type_arity = type_variables_};
  for (const Value& parameter : bind_variables(heading.parameters))
    function.domains.push_back(parameter.sort);
  unbind_variables(heading.parameters);
  function.range = sort_of(*heading.range);
  return function;
}

// A small definition is expanded, so that a script without quantifiers gets none.
void Reader::define(const Heading& heading, const Expression& body) {
  Meaning meaning{function_for(heading)};
  if (meaning.function.type_arity > 0 || body.starts_with("match")) {
    build_.declare(meaning.function, heading.name->name());
    state_definition(heading, meaning.function, body);
  } else {
    meaning.parameters = bind_variables(heading.parameters);
    meaning.body = shared(term_of_sort(body, meaning.function.range), heading.name->name());
    unbind_variables(heading.parameters);
  }
  add_function(*heading.name, std::move(meaning));
}

void Reader::define_recursively(const std::vector<Heading>& headings, Expressions bodies) {
  state_.inexact_theory = "recursive definitions";
  std::vector<Function> functions;
  for (const Heading& heading : headings) {
    build_.declare(functions.emplace_back(function_for(heading)), heading.name->name());
    add_function(*heading.name, {functions.back()});
  }
  for (std::size_t i = 0; i < headings.size(); ++i)
    state_definition(headings[i], functions[i], bodies[i]);
}

void Reader::state_definition(const Heading& heading, const Function& function,
                              const Expression& body) {
  constexpr std::size_t kMostCases = 200;
  take_type_parameters(heading.type_parameters);
  const Values parameters = bind_variables(heading.parameters);
  Cases cases{std::string(heading.name->name()) + "_definition",
              build_.application(function, type_variables(), parameters), kMostCases};
  state_cases(body, cases);
  unbind_variables(heading.parameters);
}

// A `match` on a parameter gives an equation for each constructor, which a prover can rewrite with.
void Reader::state_cases(const Expression& body, Cases& cases) {
  const Value* subject = body.starts_with("match") && body.size() == 3 ? local(body[1]) : nullptr;
  if (subject == nullptr || subject->syntax->form != Form::kVariable)
    return state_case(body, cases);
  const Value variable = *subject;
  const std::vector<const Expression*> branches = cases_by_constructor(body, variable.sort);
  const std::deque<Constructor>& constructors = datatypes_.at(variable.sort->index);
  const auto state_branch = [&](std::size_t position, const Values& fields) {
    const Expression& branch = *branches[position];
    bind_pattern(branch[0], variable, fields);
    state_cases(branch[1], cases);
    unbind_pattern(branch[0], variable.sort);
  };
  if (const Refinement* known = cases.refinement_of(variable))
    return state_branch(known->position, Values(known->fields));
  if (constructors.size() > cases.room) return state_case(body, cases);
  cases.room -= constructors.size();
  for (std::size_t i = 0; i < constructors.size(); ++i) {
    const Values fields = fresh_fields(constructors[i], variable.sort);
    variables_.insert(variables_.end(), fields.begin(), fields.end());
    cases.refinements.push_back(
        {variable, i, fields,
         build_.application(constructors[i].function, variable.sort->args, fields)});
    state_branch(i, fields);
    cases.refinements.pop_back();
    variables_.resize(variables_.size() - fields.size());
  }
}

void Reader::state_case(const Expression& body, const Cases& cases) {
  Value equation = build_.equation(cases.left, term_of_sort(body, cases.left.sort));
  for (const Refinement& refinement : cases.refinements)
    equation = build_.substituted(equation, {refinement.variable}, {refinement.value});
  Values variables = variables_;
  std::erase_if(variables, [&](const Value& variable) { return cases.refinement_of(variable); });
  state(cases.name, variables, equation);
}

const Reader::Refinement* Reader::Cases::refinement_of(const Value& variable) const {
  const auto found = std::ranges::find_if(refinements, [&](const Refinement& refinement) {
    return refinement.variable.syntax == variable.syntax;
  });
  return found == refinements.end() ? nullptr : &*found;
}

// The value, or if it is large a new function of the bound variables that is defined to equal it.
Value Reader::shared(const Value& value, std::string_view wish) {
  const Values parameters =
      value.has_variables && value.size > kLargestCopy ? variables_ : Values();
  if (value.size <= kLargestCopy + parameters.size()) return value;
  Function function{.type_arity = type_variables_, .range = value.sort};
  for (const Value& parameter : parameters) function.domains.push_back(parameter.sort);
  build_.declare(function, wish);
  const Value name = build_.application(function, type_variables(), parameters);
  state(std::string(wish) + "_definition", parameters, build_.equation(name, value));
  return name;
}

void Reader::state(std::string_view wish, const Values& variables, const Value& formula) {
  build_.state(wish, build_.binding(Form::kForall, variables, formula), type_variables_);
}

}  // namespace pride::smtlib
