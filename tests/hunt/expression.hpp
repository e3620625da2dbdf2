// Terms as TPTP text, together with their value in a finite model. Nothing here uses the prover's
// terms, so that the model is a second opinion on the reader too.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace pride::hunt {

// The elements of a type count from 0. False is 0, and a function is its table, read as digits.
using Value = std::uint64_t;

struct Sort {
  std::string name;
  Value size;
  const Sort* domain = nullptr;
  const Sort* range = nullptr;
  std::vector<const Sort*> parts = {};  // of a pair, which is a number of two digits
};

Sort arrow(const Sort& domain, const Sort& range);

// The values of the bound variables, outermost first.
using Environment = std::vector<Value>;

struct Expression {
  std::string text;
  const Sort* sort;
  std::function<Value(const Environment&)> evaluate;

  Value value() const { return evaluate({}); }  // of a closed expression
};
using Expressions = std::vector<Expression>;

enum class Notation : std::uint8_t { kUntyped, kTyped, kCurried };

Expression constant(const std::string& name, const Sort& sort, Value value);
Expression variable(std::size_t level, const Sort& sort);
std::string call_text(Notation notation, const std::string& head,
                      const std::vector<std::string>& args);
Expression call(Notation notation, const Expression& function, const Expressions& args);

Expression negation(const Expression& formula);
// For `&`, `|`, `=>`, `<=`, `<=>`, `<~>`, `~&` and `~|`.
Expression connect(const std::string& connective, const Expression& left, const Expression& right);
Expression equation(const Sort& truth, const Expression& left, const Expression& right);
Expression distinct(Notation notation, const Sort& truth, const Expressions& operands);
Expression pair(const Sort& sort, const Expression& first, const Expression& second);
// Takes the pair apart with `$let`.
Expression part_of(const Expression& pair, std::size_t position);
Expression conditional(const Expression& condition, const Expression& then,
                       const Expression& otherwise);
// For `!`, `?`, `^`, `@+` and `@-`. Choice takes the least element that it can.
Expression bind(Notation notation, const std::string& binder, std::size_t level, const Sort& sort,
                const Expression& body, const Sort& result);

}  // namespace pride::hunt
