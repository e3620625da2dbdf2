#include "tests/hunt/expression.hpp"

#include <map>
#include <set>

namespace pride::hunt {
namespace {

Value power(Value base, Value exponent) {
  Value result = 1;
  for (; exponent > 0; --exponent) result *= base;
  return result;
}

Value value_of_binder(const std::string& binder, const std::vector<Value>& table, Value digits) {
  Value number = 0;
  Value members = 0;
  Value least_member = 0;
  for (Value element = table.size(); element-- > 0;) {
    number = number * digits + table[element];
    members += table[element];
    if (table[element] != 0) least_member = element;
  }
  if (binder == "!") return members == table.size();
  if (binder == "?") return members > 0;
  if (binder == "@+" || (binder == "@-" && members == 1)) return least_member;
  // A description that fits no one element may be anything, and need not agree with choice.
  return binder == "@-" ? table.size() - 1 : number;
}

}  // namespace

Sort arrow(const Sort& domain, const Sort& range) {
  return {'(' + domain.name + " > " + range.name + ')', power(range.size, domain.size), &domain,
          &range};
}

Expression constant(const std::string& name, const Sort& sort, Value value) {
  return {name, &sort, [value](const Environment&) { return value; }};
}

Expression variable(std::size_t level, const Sort& sort) {
  return {'V' + std::to_string(level), &sort,
          [level](const Environment& bound) { return bound[level]; }};
}

std::string call_text(Notation notation, const std::string& head,
                      const std::vector<std::string>& args) {
  if (args.empty()) return head;
  const bool is_curried = notation == Notation::kCurried;
  std::string text = is_curried ? '(' + head + " @ " : head + '(';
  for (const std::string& arg : args)
    text += arg + (&arg == &args.back() ? ")" : is_curried ? " @ " : ",");
  return text;
}

Expression call(Notation notation, const Expression& function, const Expressions& args) {
  std::vector<std::string> texts;
  const Sort* result = function.sort;
  for (const Expression& arg : args) {
    texts.push_back(arg.text);
    result = result->range;
  }
  return {call_text(notation, function.text, texts), result, [=](const Environment& bound) {
            Value value = function.evaluate(bound);
            const Sort* sort = function.sort;
            for (const Expression& arg : args) {
              sort = sort->range;
              value = value / power(sort->size, arg.evaluate(bound)) % sort->size;
            }
            return value;
          }};
}

Expression negation(const Expression& formula) {
  return {"(~ " + formula.text + ')', formula.sort,
          [=](const Environment& bound) { return 1 - formula.evaluate(bound); }};
}

Expression connect(const std::string& connective, const Expression& left, const Expression& right) {
  // Bit `2 * left + right` is the result.
  static const std::map<std::string, Value> tables{{"&", 0b1000},  {"|", 0b1110},   {"=>", 0b1011},
                                                   {"<=", 0b1101}, {"<=>", 0b1001}, {"<~>", 0b0110},
                                                   {"~&", 0b0111}, {"~|", 0b0001}};
  return {'(' + left.text + ' ' + connective + ' ' + right.text + ')', left.sort,
          [=, table = tables.at(connective)](const Environment& bound) {
            return table >> (2 * left.evaluate(bound) + right.evaluate(bound)) & 1;
          }};
}

Expression equation(const Sort& truth, const Expression& left, const Expression& right) {
  return {'(' + left.text + " = " + right.text + ')', &truth,
          [=](const Environment& bound) { return left.evaluate(bound) == right.evaluate(bound); }};
}

Expression distinct(Notation notation, const Sort& truth, const Expressions& operands) {
  std::vector<std::string> texts;
  for (const Expression& operand : operands) texts.push_back(operand.text);
  return {call_text(notation, "$distinct", texts), &truth, [=](const Environment& bound) {
            std::set<Value> values;
            for (const Expression& operand : operands) values.insert(operand.evaluate(bound));
            return values.size() == operands.size();
          }};
}

Expression pair(const Sort& sort, const Expression& first, const Expression& second) {
  return {'[' + first.text + ',' + second.text + ']', &sort, [=](const Environment& bound) {
            return first.evaluate(bound) * second.sort->size + second.evaluate(bound);
          }};
}

Expression part_of(const Expression& pair, std::size_t position) {
  const std::vector<const Sort*>& parts = pair.sort->parts;
  return {"$let([x0: " + parts[0]->name + ", x1: " + parts[1]->name + "], [x0,x1] := " + pair.text +
              ", x" + std::to_string(position) + ')',
          parts[position], [=](const Environment& bound) {
            const Value value = pair.evaluate(bound);
            return position == 0 ? value / parts[1]->size : value % parts[1]->size;
          }};
}

Expression conditional(const Expression& condition, const Expression& then,
                       const Expression& otherwise) {
  return {"$ite(" + condition.text + ',' + then.text + ',' + otherwise.text + ')', then.sort,
          [=](const Environment& bound) {
            return (condition.evaluate(bound) != 0 ? then : otherwise).evaluate(bound);
          }};
}

Expression bind(Notation notation, const std::string& binder, std::size_t level, const Sort& sort,
                const Expression& body, const Sort& result) {
  const std::string typing = notation == Notation::kUntyped ? "" : ": " + sort.name;
  return {'(' + binder + '[' + variable(level, sort).text + typing + "]: " + body.text + ')',
          &result, [=, &sort](const Environment& outer) {
            Environment bound = outer;
            bound.resize(level + 1);
            std::vector<Value> table;
            for (bound[level] = 0; bound[level] < sort.size; ++bound[level])
              table.push_back(body.evaluate(bound));
            return value_of_binder(binder, table, body.sort->size);
          }};
}

}  // namespace pride::hunt
