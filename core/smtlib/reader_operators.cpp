// The functions of the core theory and of arithmetic. Like TPTP, SMT-LIB gives a division by zero
// some value that depends on the dividend, and `div` and `mod` are TPTP's Euclidean ones.
#include <algorithm>
#include <array>
#include <limits>

#include "core/smtlib/reader.hpp"

namespace pride::smtlib {
namespace {

enum class Kind : std::uint8_t {
  // The core theory, whose names no script can take.
  kTruth,
  kNot,
  kJunction,
  kImplies,
  kXor,
  kEqual,
  kDistinct,
  kIte,

  kAssociative,
  kMinus,
  kComparison,
  kRealDivision,
  kIntegerDivision,
  kAbs,
  kToReal,
  kOfReal,
  kSelect,
  kStore,
  kApply,
};

constexpr std::size_t kMany = std::numeric_limits<std::size_t>::max();

struct Operator {
  std::string_view name;
  Kind kind;
  std::size_t least;
  std::size_t most;
  std::string_view word = {};  // in TPTP
};

constexpr auto kOperators = std::to_array<Operator>({
    {"true", Kind::kTruth, 0, 0, "$true"},
    {"false", Kind::kTruth, 0, 0, "$false"},
    {"not", Kind::kNot, 1, 1},
    {"and", Kind::kJunction, 1, kMany},
    {"or", Kind::kJunction, 1, kMany},
    {"=>", Kind::kImplies, 2, kMany},
    {"xor", Kind::kXor, 2, kMany},
    {"=", Kind::kEqual, 2, kMany},
    {"distinct", Kind::kDistinct, 2, kMany},
    {"ite", Kind::kIte, 3, 3},
    {"+", Kind::kAssociative, 1, kMany, "$sum"},
    {"*", Kind::kAssociative, 1, kMany, "$product"},
    {"-", Kind::kMinus, 1, kMany},
    {"<", Kind::kComparison, 2, kMany, "$less"},
    {"<=", Kind::kComparison, 2, kMany, "$lesseq"},
    {">", Kind::kComparison, 2, kMany, "$greater"},
    {">=", Kind::kComparison, 2, kMany, "$greatereq"},
    {"/", Kind::kRealDivision, 2, kMany, "$quotient"},
    {"div", Kind::kIntegerDivision, 2, kMany, "$quotient_e"},
    {"mod", Kind::kIntegerDivision, 2, 2, "$remainder_e"},
    {"abs", Kind::kAbs, 1, 1},
    {"to_real", Kind::kToReal, 1, 1},
    {"to_int", Kind::kOfReal, 1, 1, "$to_int"},
    {"is_int", Kind::kOfReal, 1, 1, "$is_int"},
    {"select", Kind::kSelect, 2, 2},
    {"store", Kind::kStore, 3, 3},
    {"@", Kind::kApply, 2, kMany},
});

// For an associative operation, so that a long sum is not a deep term.
template <class Join>
Value balanced(std::span<const Value> operands, const Join& join) {
  if (operands.size() == 1) return operands[0];
  const std::size_t left = operands.size() > 32 ? operands.size() / 2 : operands.size() - 1;
  const Value first = balanced(operands.first(left), join);
  return join(first, balanced(operands.subspan(left), join));
}

}  // namespace

std::vector<std::string_view> Reader::operator_names() {
  std::vector<std::string_view> names;
  for (const Operator& known : kOperators) names.push_back(known.name);
  return names;
}

bool Reader::is_core_operator(std::string_view name) {
  const auto* known = std::ranges::find(kOperators, name, &Operator::name);
  return known != kOperators.end() && known->kind <= Kind::kIte;
}

std::optional<Value> Reader::apply_operator(const Expression& name, Expressions args, Type hint) {
  const auto* known = std::ranges::find(kOperators, name.name(), &Operator::name);
  if (known == kOperators.end()) return std::nullopt;
  if (args.size() < known->least || args.size() > known->most)
    fail_arity(name, std::clamp(args.size(), known->least, known->most), args.size());
  Type boolean = build_.boolean();
  switch (known->kind) {
    case Kind::kTruth: return build_.word(known->word, boolean);
    case Kind::kNot: return build_.negation(term_of_sort(args[0], boolean));
    case Kind::kJunction:
      return build_.junction(known->name == "and" ? Form::kAnd : Form::kOr,
                             operands_of_sort(args, boolean));
    case Kind::kImplies: return implication(operands_of_sort(args, boolean));
    case Kind::kXor:
      return balanced(operands_of_sort(args, boolean), [&](const Value& left, const Value& right) {
        return build_.formula(Form::kXor, {left, right});
      });
    case Kind::kEqual: return chain({}, alike_operands(args));
    case Kind::kDistinct: return distinct(alike_operands(args));
    case Kind::kIte: {
      const Value condition = term_of_sort(args[0], boolean);
      const Values branches = alike_operands(args.subspan(1), hint);
      return conditional(condition, branches[0], branches[1]);
    }
    case Kind::kAssociative: return combined(known->word, numeric_operands(args));
    case Kind::kMinus: return minus(numeric_operands(args));
    case Kind::kComparison: return chain(known->word, numeric_operands(args));
    case Kind::kRealDivision: return from_left(known->word, operands_of_sort(args, build_.real()));
    case Kind::kIntegerDivision:
      return from_left(known->word, operands_of_sort(args, build_.integer()));
    case Kind::kAbs: return absolute(shared(numeric_operands(args)[0]));
    case Kind::kToReal: return term_of_sort(args[0], build_.real());
    case Kind::kOfReal:
      return build_.word(known->word, known->name == "to_int" ? build_.integer() : boolean,
                         operands_of_sort(args, build_.real()));
    case Kind::kSelect: return select(args);
    case Kind::kStore: return store(args);
    case Kind::kApply: return apply(args[0], term(args[0]), args.subspan(1));
  }
  return std::nullopt;
}

Values Reader::operands_of_sort(Expressions args, Type sort) {
  Values operands;
  for (const Expression& arg : args) operands.push_back(term_of_sort(arg, sort));
  return operands;
}

Values Reader::alike_operands(Expressions args, Type hint) {
  Values operands;
  for (const Expression& arg : args)
    operands.push_back(term(arg, operands.empty() ? hint : operands[0].sort));
  Type sort = common_sort(operands);
  for (std::size_t i = 0; i < args.size(); ++i) operands[i] = coerced(operands[i], sort, args[i]);
  return operands;
}

// That of the first, unless integers meet reals.
Type Reader::common_sort(const Values& values) const {
  const bool has_real = std::ranges::count(values, build_.real(), &Value::sort) > 0;
  return values[0].sort == build_.integer() && has_real ? build_.real() : values[0].sort;
}

Values Reader::numeric_operands(Expressions args) {
  Values operands = alike_operands(args);
  if (operands[0].sort->is_variable && is_defining_)
    throw NeedsIntegers{name_of_parameter(operands[0].sort)};
  if (operands[0].sort != build_.real()) coerced(operands[0], build_.integer(), args[0]);
  return operands;
}

Value Reader::distinct(const Values& operands) {
  if (!operands[0].sort->is(kFunctionArray))
    return build_.word("$distinct", build_.boolean(), operands);
  Values differences;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      differences.push_back(build_.negation(build_.equation(operands[j], operands[i])));
  }
  return build_.junction(Form::kAnd, differences);
}

Value Reader::implication(Values operands) {
  const Value conclusion = operands.back();
  operands.pop_back();
  return build_.formula(Form::kImplies, {build_.junction(Form::kAnd, operands), conclusion});
}

// Each operand with the next. Without a comparison, they are equal.
Value Reader::chain(std::string_view comparison, Values operands) {
  Values links;
  for (std::size_t i = 1; i < operands.size(); ++i) {
    if (i + 1 < operands.size()) operands[i] = shared(operands[i]);
    links.push_back(comparison.empty() ? build_.equation(operands[i - 1], operands[i])
                                       : build_.word(comparison, build_.boolean(),
                                                     {operands[i - 1], operands[i]}));
  }
  return build_.junction(Form::kAnd, links);
}

Value Reader::from_left(std::string_view operation, const Values& operands) {
  Value result = operands[0];
  for (std::size_t i = 1; i < operands.size(); ++i)
    result = build_.word(operation, result.sort, {i > 1 ? shared(result) : result, operands[i]});
  return result;
}

Value Reader::combined(std::string_view operation, std::span<const Value> operands) {
  return balanced(operands, [&](const Value& left, const Value& right) {
    return build_.word(operation, left.sort, {left, right});
  });
}

Value Reader::minus(const Values& operands) {
  const Value& first = operands[0];
  if (operands.size() > 1) {
    return build_.word("$difference", first.sort,
                       {first, combined("$sum", std::span(operands).subspan(1))});
  }
  if (first.syntax->form == Form::kNumber && !first.syntax->text.starts_with('-'))
    return build_.number('-' + std::string(first.syntax->text), first.sort);
  return build_.word("$uminus", first.sort, operands);
}

Value Reader::absolute(const Value& operand) {
  const Value is_negative = chain("$less", {operand, build_.number("0", operand.sort)});
  return conditional(is_negative, minus({operand}), operand);
}

Value Reader::conditional(const Value& condition, const Value& then, const Value& otherwise) {
  if (!then.sort->is(kFunctionArray))
    return build_.word("$ite", then.sort, {condition, then, otherwise});
  const Value index = build_.variable("i", then.sort->args[0]);
  return build_.tabulation(
      index, conditional(condition, build_.element(then, index), build_.element(otherwise, index)));
}

}  // namespace pride::smtlib
