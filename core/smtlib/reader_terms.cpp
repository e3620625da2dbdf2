// Literals, binders and annotations.
#include <unordered_set>

#include "core/smtlib/reader.hpp"

namespace pride::smtlib {

Value Reader::term(const Expression& expression, Type hint) {
  build_.move_to(expression.at());
  switch (expression.kind) {
    case Expression::kSymbol: return apply_name(expression, {}, hint);
    case Expression::kNumeral:
      return build_.number(expression.written,
                           options_.has_real_numerals ? build_.real() : build_.integer());
    case Expression::kDecimal: return build_.number(expression.written, build_.real());
    case Expression::kBits:
      fail(Status::kInappropriate, expression, "bit vectors are not supported");
    case Expression::kString: fail(Status::kInappropriate, expression, "strings are not supported");
    default: break;
  }
  expect(expression.size() > 1, expression,
         expression.size() == 1 ? "arguments; a constant stands without brackets" : "a term");
  const Expression& head = expression[0];
  if (head.is("let")) return let(expression, hint);
  if (head.is("forall")) return binding(Form::kForall, expression);
  if (head.is("exists")) return binding(Form::kExists, expression);
  if (head.is("match")) return match(expression, hint);
  if (head.is("!")) return annotated(expression, hint);
  if (head.is("_") || head.is("as")) return application(expression, {}, hint);
  // This one is reserved only in the higher-order extension.
  if (head.is("lambda") && local(head) == nullptr && find_function("lambda") == nullptr)
    return binding(Form::kLambda, expression);
  return application(head, expression.items.subspan(1), hint);
}

Value Reader::term_of_sort(const Expression& expression, Type sort) {
  return coerced(term(expression, sort), sort, expression);
}

// An integer can stand wherever a real can.
Value Reader::coerced(const Value& value, Type sort, const Expression& expression) {
  if (value.sort == sort) return value;
  if (value.sort != build_.integer() || sort != build_.real()) {
    fail(Status::kTypeError, expression,
         "expected the sort " + mention(build_.written(sort)) + ", but " +
             (expression.kind == Expression::kList ? "this" : mention(expression.written)) +
             " has the sort " + mention(build_.written(value.sort)));
  }
  if (value.syntax->form == Form::kNumber) return build_.number(value.syntax->text, sort);
  return build_.word("$to_real", sort, {value});
}

Value Reader::let(const Expression& expression, Type hint) {
  expect(expression.size() == 3 && expression[1].size() > 0, expression,
         "`(let ((NAME TERM) ...) TERM)`");
  const Expressions bindings = expression[1].items;
  expect_distinct_names(bindings, "`(NAME TERM)`");
  Values values;
  for (const Expression& binding : bindings)
    values.push_back(shared(term(binding[1]), binding[0].name()));
  for (std::size_t i = 0; i < values.size(); ++i) bind(bindings[i][0], values[i]);
  const Value body = term(expression[2], hint);
  for (const Expression& binding : bindings) unbind(binding[0]);
  return body;
}

Value Reader::binding(Form binder, const Expression& expression) {
  expect(expression.size() == 3 && expression[1].size() > 0, expression,
         "`(" + std::string(expression[0].written) + " ((NAME SORT) ...) TERM)`");
  const bool is_lambda = binder == Form::kLambda;
  options_.has_function_sorts |= is_lambda;
  const Values variables = bind_variables(expression[1].items);
  const Value body =
      is_lambda ? term(expression[2]) : term_of_sort(expression[2], build_.boolean());
  unbind_variables(expression[1].items);
  return build_.binding(binder, variables, body);
}

// Patterns and other attributes do not change the meaning, and are passed over.
Value Reader::annotated(const Expression& expression, Type hint) {
  expect(expression.size() > 2 && expression[2].kind == Expression::kKeyword, expression,
         "`(! TERM KEYWORD ...)`");
  const Value value = term(expression[1], hint);
  for (std::size_t i = 2; i < expression.size(); ++i) {
    if (!expression[i].is(":named")) continue;
    expect(i + 1 < expression.size(), expression[i], "a name after `:named`");
    // Only a closed term can be used elsewhere.
    if (type_variables_ == 0 && (variables_.empty() || !value.has_variables))
      add_function(expression[i + 1], {.function = {.range = value.sort}, .body = value});
  }
  return value;
}

void Reader::expect_distinct_names(Expressions pairs, std::string_view shape) const {
  std::unordered_set<std::string_view> names;
  for (const Expression& pair : pairs) {
    expect(pair.size() == 2, pair, shape);
    if (!names.insert(symbol(pair[0]).name()).second)
      fail(Status::kSyntaxError, pair[0], mention(pair[0].name()) + " is bound twice");
  }
}

Values Reader::bind_variables(Expressions declarations) {
  expect_distinct_names(declarations, "`(NAME SORT)`");
  Values variables;
  for (const Expression& declaration : declarations) {
    variables.push_back(build_.variable(declaration[0].name(), sort_of(declaration[1])));
    bind(declaration[0], variables_.emplace_back(variables.back()));
  }
  return variables;
}

void Reader::unbind_variables(Expressions declarations) {
  for (const Expression& declaration : declarations) unbind(declaration[0]);
  variables_.resize(variables_.size() - declarations.size());
}

void Reader::bind(const Expression& name, const Value& value) {
  locals_[name.name()].push_back(value);
}

void Reader::unbind(const Expression& name) {
  const auto entry = locals_.find(name.name());
  entry->second.pop_back();
  if (entry->second.empty()) locals_.erase(entry);
}

const Value* Reader::local(const Expression& name) const {
  const auto entry = name.kind == Expression::kSymbol ? locals_.find(name.name()) : locals_.end();
  return entry == locals_.end() ? nullptr : &entry->second.back();
}

}  // namespace pride::smtlib
