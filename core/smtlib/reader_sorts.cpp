// Sorts, and their declarations and parameters.
#include "core/smtlib/reader.hpp"
#include "core/text/spelling.hpp"

namespace pride::smtlib {

Type Reader::sort_of(const Expression& expression) {
  const bool is_applied = expression.kind == Expression::kList;
  expect(!is_applied || expression.size() > 1, expression, "a sort");
  if (expression.starts_with("_")) refuse_other_theories(expression[1]);
  const Expression& head = is_applied ? expression[0] : expression;
  expect(head.kind == Expression::kSymbol && !head.is("_"), expression, "a sort");
  for (const auto& [name, sort] : type_parameters_) {
    if (name == head.name() && !is_applied) return sort;
  }
  std::vector<Type> args;
  for (const Expression& arg : expression.items.subspan(is_applied ? 1 : 0))
    args.push_back(sort_of(arg));
  const auto declared = sorts_.find(head.name());
  if (declared == sorts_.end()) return built_in_sort(head, args);
  if (args.size() != declared->second.arity) fail_arity(head, declared->second.arity, args.size());
  return types_.substitute(declared->second.value, args);
}

Type Reader::built_in_sort(const Expression& head, Types args) {
  const std::string_view name = head.name();
  if (name == "Array") {
    if (args.size() != 2) fail_arity(head, 2, args.size());
    return array_sort(args[0], args[1]);
  }
  if (name == "->" || name == "=>") {
    if (args.size() < 2) fail_arity(head, 2, args.size());
    options_.has_function_sorts = true;
    return types_.arrow(args.first(args.size() - 1), args.back());
  }
  if (name == "Bool" || name == "Int" || name == "Real") {
    if (!args.empty()) fail_arity(head, 0, args.size());
    return name == "Bool" ? build_.boolean() : name == "Int" ? build_.integer() : build_.real();
  }
  refuse_other_theories(head);
  std::vector<std::string_view> names{"Bool", "Int", "Real", "Array"};
  for (const auto& [known, sort] : sorts_) names.push_back(known);
  for (const auto& [known, sort] : type_parameters_) names.push_back(known);
  fail(Status::kTypeError, head,
       "the sort " + mention(name) + " is not declared; the nearest is " +
           mention(nearest_name(name, names)));
}

void Reader::add_sort(const Expression& name, const Sort& sort) {
  if (name.name() == "Bool" || !sorts_.emplace(symbol(name).name(), sort).second)
    fail(Status::kTypeError, name, "there is already a sort " + mention(name.name()));
  undos_.emplace_back([this, key = name.name()] { sorts_.erase(key); });
}

Type Reader::declare_sort(const Expression& name, std::uint64_t arity) {
  Type sort = build_.declare_sort(symbol(name).name(), name.written, arity);
  add_sort(name, {arity, sort});
  return sort;
}

void Reader::define_sort(const Expression& command) {
  expect(command[2].kind == Expression::kList, command[2], "a list of parameters");
  take_type_parameters(command[2].items);
  add_sort(command[1], {type_variables_, sort_of(command[3])});
}

const Expression& Reader::below_par(const Expression& expression) {
  if (!expression.starts_with("par")) {
    take_type_parameters({});
    return expression;
  }
  expect(expression.size() == 3 && expression[1].size() > 0, expression, "`(par (NAME ...) ...)`");
  take_type_parameters(expression[1].items);
  return expression[2];
}

void Reader::take_type_parameters(Expressions names) {
  type_parameters_.clear();
  type_variables_ = 0;
  for (const Expression& name : names) {
    const bool is_integer = integer_parameters_.contains(symbol(name).name());
    type_parameters_.emplace_back(
        name.name(), is_integer ? build_.integer() : types_.variable(type_variables_++));
  }
}

std::string_view Reader::name_of_parameter(Type variable) const {
  return std::ranges::find(type_parameters_, variable, &std::pair<std::string_view, Type>::second)
      ->first;
}

std::vector<Type> Reader::type_variables() { return types_.first_variables(type_variables_); }

}  // namespace pride::smtlib
