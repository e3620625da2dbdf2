// The symbols of arithmetic and tuples. Each enters the signature when it is first used. They are
// polymorphic, but TPTP leaves out their type arguments.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "core/term/term_bank.hpp"

namespace pride {

inline bool is_built_in(Origin origin) {
  return origin == Origin::kLogic || origin == Origin::kTheory;
}

bool is_numeric(Type type);
inline bool is_distinct_object(const Symbol& symbol) {
  return symbol.origin == Origin::kValue && !is_numeric(symbol.type);
}
// Whether an operation on numbers has been used.
bool has_arithmetic(const Signature& signature);
// Once declared, they need an element each, even if no formula mentions them.
bool has_distinct_objects(const Signature& signature);

// `$sum` and its like. The first type argument is that of the operands. `$quotient` has a second
// for its result, since the quotient of integers is rational.
std::optional<SymbolId> arithmetic_symbol(Signature& signature, std::string_view name);
std::vector<std::string_view> arithmetic_names();

Type tuple_type(Signature& signature, Types components);
Term tuple(TermBank& bank, Terms components);

// Tuples of three, and their type, have the name `[3]`, which no input can spell.
inline bool names_tuple(std::string_view name) { return name.starts_with('['); }

}  // namespace pride
