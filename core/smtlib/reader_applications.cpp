// Names and their arguments.
#include <algorithm>

#include "core/smtlib/reader.hpp"
#include "core/term/type_learning.hpp"
#include "core/text/spelling.hpp"
#include "core/text/words.hpp"

namespace pride::smtlib {
namespace {

bool are_known(Types values) { return std::ranges::count(values, nullptr) == 0; }

}  // namespace

Value Reader::application(const Expression& head, Expressions args, Type hint) {
  if (head.kind == Expression::kSymbol) return apply_name(head, args, hint);
  if (head.starts_with("_")) return apply_indexed(head, args);
  if (head.starts_with("as")) return apply_qualified(head, args);
  return apply(head, term(head), args);
}

Value Reader::apply_name(const Expression& name, Expressions args, Type hint) {
  if (const Value* value = local(name)) return apply(name, Value(*value), args);
  if (const Meaning* meaning = find_function(name.name()))
    return apply(name, *meaning, std::vector<Type>(meaning->function.type_arity), args, hint);
  if (const std::optional<Value> value = apply_operator(name, args, hint)) return *value;
  // Before version 2.6, this was how to write `(_ is nil)`.
  const Meaning* tested =
      name.name().starts_with("is-") ? find_function(name.name().substr(3)) : nullptr;
  if (tested == nullptr || tested->constructor == nullptr) fail_undeclared(name);
  return apply_tester(name, *tested->constructor, args);
}

// `(_ is nil)`, `(_ divisible 3)`, and TIP's `(_ nil Int)`.
Value Reader::apply_indexed(const Expression& head, Expressions args) {
  expect(head.size() > 2, head, "`(_ NAME INDEX ...)`");
  const Meaning* meaning = find_function(symbol(head[1]).name());
  if (meaning != nullptr && meaning->function.type_arity == head.size() - 2) {
    std::vector<Type> type_args;
    for (const Expression& sort : head.items.subspan(2)) type_args.push_back(sort_of(sort));
    return apply(head[1], *meaning, std::move(type_args), args, nullptr);
  }
  if (head[1].is("is") && head.size() == 3) {
    const Meaning* tested = find_function(symbol(head[2]).name());
    if (tested == nullptr) fail_undeclared(head[2]);
    expect(tested->constructor != nullptr, head[2], "a constructor");
    return apply_tester(head, *tested->constructor, args);
  }
  if (head[1].is("divisible") && head.size() == 3) {
    expect(head[2].kind == Expression::kNumeral &&
               head[2].written.find_first_not_of('0') != std::string_view::npos,
           head[2], "a positive numeral");
    if (args.size() != 1) fail_arity(head, 1, args.size());
    Type integer = build_.integer();
    const Values operands{term_of_sort(args[0], integer), build_.number(head[2].written, integer)};
    return build_.equation(build_.word("$remainder_e", integer, operands),
                           build_.number("0", integer));
  }
  if (meaning == nullptr) fail_undeclared(head[1]);
  fail(Status::kTypeError, head, mention(head[1].name()) + " does not take these indices");
}

// `(as nil (List Int))` gives the sort of the result.
Value Reader::apply_qualified(const Expression& head, Expressions args) {
  expect(head.size() == 3, head, "`(as NAME SORT)`");
  if (head[1].is("const") && !args.empty() && find_function("const") == nullptr) {
    if (args.size() != 1) fail_arity(head, 1, args.size());
    return constant_array(head[2], args[0]);
  }
  Type sort = sort_of(head[2]);
  const Meaning* meaning = local(head[1]) == nullptr ? find_function(head[1].name()) : nullptr;
  if (meaning == nullptr) return coerced(application(head[1], args, sort), sort, head);
  std::vector<Type> type_args(meaning->function.type_arity);
  if (args.size() == meaning->function.domains.size())
    learn_types(meaning->function.range, sort, type_args);
  return coerced(apply(head[1], *meaning, std::move(type_args), args, sort), sort, head);
}

// Those of `type_args` that are null follow from the arguments, or else from the hint.
Value Reader::apply(const Expression& head, const Meaning& meaning, std::vector<Type> type_args,
                    Expressions args, Type hint) {
  const Function& function = meaning.function;
  const Types domains = function.domains;
  const std::size_t count = std::min(args.size(), domains.size());
  if (args.size() != domains.size() && !options_.has_function_sorts)
    fail_arity(head, domains.size(), args.size());
  Values values;
  for (std::size_t i = 0; i < count; ++i) {
    const bool is_known = domains[i]->is_ground() || are_known(type_args);
    values.push_back(term(args[i], is_known ? types_.substitute(domains[i], type_args) : nullptr));
    learn_types(domains[i], values[i].sort, type_args);
  }
  if (hint != nullptr && count == args.size())
    learn_types(types_.arrow(domains.subspan(count), function.range), hint, type_args);
  for (std::size_t i = 0; i < count; ++i)
    values[i] = coerced(values[i], types_.substitute(domains[i], type_args), args[i]);
  if (!are_known(type_args)) {
    fail(Status::kTypeError, head,
         "nothing here tells the sort of " + mention(head.written) + "; write `(as " +
             std::string(head.written) + " SORT)`");
  }
  build_.move_to(head.at());
  const Value result = meaning.body ? expanded(meaning, std::move(values))
                                    : build_.application(function, type_args, values);
  return apply(head, result, args.subspan(count));
}

Value Reader::apply(const Expression& head, const Value& function, Expressions args) {
  if (args.size() > function.sort->arity) fail_arity(head, function.sort->arity, args.size());
  Values values;
  for (const Expression& arg : args)
    values.push_back(term_of_sort(arg, function.sort->after(values.size())->domain()));
  return build_.application(function, values);
}

// A lambda takes the place of the arguments that are missing.
Value Reader::expanded(const Meaning& meaning, Values args) {
  if (meaning.parameters.empty()) return shared(*meaning.body);
  for (Value& arg : args) arg = shared(arg);
  Values missing;
  for (Type sort : Types(meaning.function.domains).subspan(args.size()))
    args.push_back(missing.emplace_back(build_.variable("x", sort)));
  return build_.binding(Form::kLambda, missing,
                        build_.substituted(*meaning.body, meaning.parameters, args));
}

const Reader::Meaning* Reader::find_function(std::string_view name) const {
  const auto entry = functions_.find(name);
  return entry == functions_.end() ? nullptr : &entry->second;
}

void Reader::fail_undeclared(const Expression& name) const {
  refuse_other_theories(name);
  const std::string_view word = name.name();
  const std::string cause = mention(word) + " is not declared; ";
  if (word.size() > 1 && word[0] == '-' && is_digit(word[1]))
    fail(Status::kTypeError, name, cause + "a negative number is written `(- 1)`");
  if (word == "!=") fail(Status::kTypeError, name, cause + "inequality is written `distinct`");
  std::vector<std::string_view> names;
  for (const auto& [known, values] : locals_) names.push_back(known);
  for (const auto& [known, meaning] : functions_) names.push_back(known);
  std::ranges::sort(names);
  for (const std::string_view known : operator_names()) names.push_back(known);
  fail(Status::kTypeError, name,
       cause + "the nearest name is " + mention(nearest_name(word, names)));
}

}  // namespace pride::smtlib
