// Rank-1 polymorphic types. All threads of a run share one table, so equal types are equal
// pointers everywhere.
#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <span>
#include <vector>

#include "core/base/arena.hpp"

namespace pride {

struct TypeNode;
using Type = const TypeNode*;
using Types = std::span<const Type>;

using ConstructorId = std::uint32_t;

namespace constructor {
// kList is no type of any term: it bundles the type arguments of a polymorphic symbol.
enum : ConstructorId { kArrow, kList, kBool, kIndividual, kInteger, kRational, kReal, kBuiltIn };
}  // namespace constructor

struct TypeNode {
  std::uint32_t index;  // of the variable, or a ConstructorId
  std::uint32_t hash;
  std::uint32_t size;
  std::uint16_t variable_limit;  // above every variable in the type
  std::uint16_t arity;           // the arguments that a term of this type can take
  bool is_variable;
  Types args;
  Type next_in_bucket;

  bool is(ConstructorId id) const { return !is_variable && index == id; }
  bool is_function() const { return arity > 0; }
  bool is_bool() const { return is(constructor::kBool); }
  // Whether two different terms of this type can be equal by extensionality.
  bool is_extensional() const { return is_function() || is_bool(); }
  bool is_ground() const { return variable_limit == 0; }
  Type domain() const { return args[0]; }
  Type range() const { return args[1]; }

  Type after(std::size_t arguments) const {
    Type type = this;
    for (; arguments > 0; --arguments) type = type->range();
    return type;
  }
  Type result() const { return after(arity); }
  std::vector<Type> domains() const;
};

class TypeTable {
 public:
  TypeTable();

  Type boolean() const { return boolean_; }
  Type individual() const { return individual_; }
  Type variable(std::uint32_t index) { return intern(true, index, {}); }
  // The variables 0, 1, ….
  std::vector<Type> first_variables(std::size_t count);
  Type construct(ConstructorId id, Types args = {}) { return intern(false, id, args); }
  Type arrow(Type domain, Type range);
  Type arrow(Types domains, Type range);
  // Null for no types, as in a monomorphic symbol.
  Type list(Types types) { return types.empty() ? nullptr : construct(constructor::kList, types); }

  // Replaces each variable by `image(index)`.
  template <class Image>
  Type map_variables(Type type, const Image& image) {
    if (type->is_ground()) return type;
    if (type->is_variable) return image(type->index);
    constexpr std::size_t kInline = 6;
    Type inline_args[kInline];
    std::vector<Type> many_args(type->args.size() > kInline ? type->args.size() : 0);
    Type* args = many_args.empty() ? inline_args : many_args.data();
    for (std::size_t i = 0; i < type->args.size(); ++i)
      args[i] = map_variables(type->args[i], image);
    return construct(type->index, {args, type->args.size()});
  }

  // Variables beyond `values`, or with a null value, stay.
  Type substitute(Type type, Types values);

 private:
  Type intern(bool is_variable, std::uint32_t index, Types args);

  // Chains only grow at the front, so a look-up takes no lock.
  std::vector<std::atomic<Type>> buckets_;
  std::mutex insertion_;
  Arena arena_;
  Type boolean_;
  Type individual_;
};

}  // namespace pride
