// What programs compute with. Values are shared, so equal ones have equal numbers. They have no
// types, and may have parts that are not known yet.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/base/id_table.hpp"

namespace pride::evaluation {

using Value = std::uint32_t;
using ValueSpan = std::span<const Value>;

enum class Kind : std::uint8_t {
  kData,      // the tag is a constructor or a truth value
  kInteger,   // the tag is the number
  kElement,   // of a sort with no constructors; the tag tells elements apart
  kPartial,   // the tag is a symbol that lacks some arguments
  kClosure,   // the tag is the id of a lambda, and the parts are what it can see
  kConstant,  // the function that always gives its only part
  kTable,     // the function that gives one of its parts, by a hash of its argument and the tag
  kCall,      // no value: the tag is a function, and the node remembers the result on its parts
  kUnknown,   // the tag is the hole to be filled first
};

class Values {
 public:
  static constexpr Value kFalse = 0;
  static constexpr Value kTrue = 1;
  // No filling of holes will tell: the program does not say, or takes too long.
  static constexpr Value kUndefined = 2;
  static constexpr Value kNone = ~Value{0};

  struct Node {
    std::int64_t tag;
    std::uint32_t first;
    std::uint16_t arity;
    Kind kind;
    bool is_plain;  // equal to no other plain value: it has no function or unknown part
    Value result = kNone;
  };

  Values();

  // The parts must not be those of a value.
  Value make(Kind kind, std::int64_t tag, ValueSpan parts = {});
  Value integer(std::int64_t number) { return make(Kind::kInteger, number); }
  static Value truth(bool holds) { return holds ? kTrue : kFalse; }

  Node& operator[](Value value) { return nodes_[value]; }
  Value part(Value value, std::size_t position) const {
    return parts_[nodes_[value].first + position];
  }
  bool is_unknown(Value value) const { return nodes_[value].kind == Kind::kUnknown; }
  // Of two unknown values, the one that there is more hope for.
  static Value either(Value first, Value second) { return first == kUndefined ? second : first; }

  // A truth value, or unknown.
  Value equal(Value first, Value second) const;

  std::size_t size() const { return nodes_.size(); }
  std::size_t bytes() const { return 48 * nodes_.size() + sizeof(Value) * parts_.size(); }

 private:
  std::vector<Node> nodes_;
  std::vector<Value> parts_;
  IdTable table_;
};

}  // namespace pride::evaluation
