// Unification of types.
#pragma once

#include "core/base/meter.hpp"
#include "core/term/type.hpp"
#include "core/unify/bindings.hpp"

namespace pride {

class TypeSubstitution {
 public:
  TypeSubstitution(TypeTable& table, Meter& meter) : table_(table), meter_(meter) {}

  // Leaves bindings behind if it fails. Null, the annotation of a monomorphic symbol, unifies with
  // itself.
  bool unify(Banked<Type> left, Banked<Type> right) {
    if (left.node == right.node && (left.node == nullptr || left.node->is_ground())) return true;
    return unify_distinct(left, right);
  }

  Type apply(Type type, VariableBank bank) {
    return type == nullptr || type->is_ground() ? type : apply_open(type, bank);
  }

  Bindings<Type>& bindings() { return bindings_; }

 private:
  bool unify_distinct(Banked<Type> left, Banked<Type> right);
  Type apply_open(Type type, VariableBank bank);
  Banked<Type> resolve(Banked<Type> type) const;
  bool occurs(Banked<Type> variable, Banked<Type> type) const;

  TypeTable& table_;
  Meter& meter_;
  Bindings<Type> bindings_;
};

}  // namespace pride
