#include "core/term/theory.hpp"

#include <array>
#include <string>
#include <vector>

namespace pride {
namespace {

enum class Result { kLikeOperands, kOwnVariable, kBool, kInteger, kRational, kReal };

struct Operation {
  std::string_view name;
  std::size_t operands;
  Result result = Result::kLikeOperands;
};

constexpr auto kOperations = std::to_array<Operation>({
    {"$less", 2, Result::kBool},
    {"$lesseq", 2, Result::kBool},
    {"$greater", 2, Result::kBool},
    {"$greatereq", 2, Result::kBool},
    {"$is_int", 1, Result::kBool},
    {"$is_rat", 1, Result::kBool},
    {"$uminus", 1},
    {"$sum", 2},
    {"$difference", 2},
    {"$product", 2},
    {"$quotient", 2, Result::kOwnVariable},
    {"$quotient_e", 2},
    {"$quotient_t", 2},
    {"$quotient_f", 2},
    {"$remainder_e", 2},
    {"$remainder_t", 2},
    {"$remainder_f", 2},
    {"$floor", 1},
    {"$ceiling", 1},
    {"$truncate", 1},
    {"$round", 1},
    {"$to_int", 1, Result::kInteger},
    {"$to_rat", 1, Result::kRational},
    {"$to_real", 1, Result::kReal},
});

Type type_of(TypeTable& types, Result result) {
  switch (result) {
    case Result::kLikeOperands: return types.variable(0);
    case Result::kOwnVariable: return types.variable(1);
    case Result::kBool: return types.boolean();
    case Result::kInteger: return types.construct(constructor::kInteger);
    case Result::kRational: return types.construct(constructor::kRational);
    case Result::kReal: return types.construct(constructor::kReal);
  }
  return nullptr;
}

std::string tuple_name(std::size_t size) { return '[' + std::to_string(size) + ']'; }

SymbolId tuple_symbol(Signature& signature, std::uint32_t size) {
  if (const std::optional<SymbolId> known = signature.find_symbol(tuple_name(size))) return *known;
  const std::vector<Type> components = signature.types().first_variables(size);
  Type type = signature.types().arrow(components, tuple_type(signature, components));
  return signature.declare({tuple_name(size), type, size, Origin::kTheory});
}

}  // namespace

bool is_numeric(Type type) {
  return type->is(constructor::kInteger) || type->is(constructor::kRational) ||
         type->is(constructor::kReal);
}

bool has_arithmetic(const Signature& signature) {
  return std::ranges::any_of(kOperations, [&](const Operation& operation) {
    return signature.find_symbol(operation.name).has_value();
  });
}

bool has_distinct_objects(const Signature& signature) {
  for (SymbolId id = 0; id < signature.symbol_count(); ++id) {
    if (is_distinct_object(signature.symbol(id))) return true;
  }
  return false;
}

std::optional<SymbolId> arithmetic_symbol(Signature& signature, std::string_view name) {
  const auto* operation = std::ranges::find(kOperations, name, &Operation::name);
  if (operation == kOperations.end()) return std::nullopt;
  if (const std::optional<SymbolId> known = signature.find_symbol(name)) return known;
  TypeTable& types = signature.types();
  Type type = types.arrow(std::vector<Type>(operation->operands, types.variable(0)),
                          type_of(types, operation->result));
  return signature.declare({std::string(name), type, type->variable_limit, Origin::kTheory});
}

std::vector<std::string_view> arithmetic_names() {
  std::vector<std::string_view> names(kOperations.size());
  std::ranges::transform(kOperations, names.begin(), &Operation::name);
  return names;
}

Type tuple_type(Signature& signature, Types components) {
  const auto size = static_cast<std::uint32_t>(components.size());
  std::optional<ConstructorId> id = signature.find_constructor(tuple_name(size));
  if (!id) id = signature.declare_constructor({tuple_name(size), size, Origin::kTheory});
  return signature.types().construct(*id, components);
}

Term tuple(TermBank& bank, Terms components) {
  std::vector<Type> types;
  for (Term component : components) types.push_back(component->type);
  return bank.symbol(tuple_symbol(bank.signature(), types.size()), types, components);
}

}  // namespace pride
