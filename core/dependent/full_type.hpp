// Types with their indices. An index is kept as its erasure.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/syntax/syntax.hpp"

namespace pride::dependent {

struct FullTypeNode;
using FullType = const FullTypeNode*;

// A term with its type, or a type alone.
struct Argument {
  FullType type;
  Syntax term = nullptr;
};

struct FullTypeNode {
  enum class Kind : std::uint8_t { kUniverse, kVariable, kInstance, kFunction };

  Kind kind;
  // Of the variable, of the constructor, or of the function's parameter if it has one.
  std::string_view name = {};
  std::vector<Argument> arguments = {};
  FullType domain = nullptr;
  FullType range = nullptr;

  bool is_universe() const { return kind == Kind::kUniverse; }
  bool is_function() const { return kind == Kind::kFunction; }
  bool takes_type() const { return is_function() && domain->is_universe(); }
  FullType result() const { return is_function() ? range->result() : this; }

  // Whether it is a simple type, and so its own erasure.
  bool is_simple() const;
  // Whether its equality is that of its erasure. Functions on a part of an erased type may differ
  // on the rest.
  bool keeps_equality() const {
    return !is_function() || (domain->is_simple() && range->keeps_equality());
  }
};

// For messages.
std::string text_of(FullType type);
std::string text_of(Syntax term);

}  // namespace pride::dependent
