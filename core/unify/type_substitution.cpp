#include "core/unify/type_substitution.hpp"

namespace pride {

Banked<Type> TypeSubstitution::resolve(Banked<Type> type) const {
  while (type.node->is_variable) {
    const Banked<Type> value = bindings_.value(type.node->index, type.bank);
    if (value.node == nullptr) break;
    type = value;
  }
  return type;
}

bool TypeSubstitution::occurs(Banked<Type> variable, Banked<Type> type) const {
  if (type.node->is_ground()) return false;
  type = resolve(type);
  return type == variable || std::ranges::any_of(type.node->args, [&](Type arg) {
           return occurs(variable, {arg, type.bank});
         });
}

bool TypeSubstitution::unify_distinct(Banked<Type> left, Banked<Type> right) {
  meter_.tick();
  left = resolve(left);
  right = resolve(right);
  if (left == right) return true;
  if (left.node->is_ground() && right.node->is_ground()) return left.node == right.node;
  if (!left.node->is_variable) std::swap(left, right);
  if (left.node->is_variable) {
    if (occurs(left, right)) return false;
    bindings_.bind(left.node->index, left.bank, right);
    return true;
  }
  if (left.node->index != right.node->index || left.node->args.size() != right.node->args.size())
    return false;
  for (std::size_t i = 0; i < left.node->args.size(); ++i) {
    if (!unify({left.node->args[i], left.bank}, {right.node->args[i], right.bank})) return false;
  }
  return true;
}

Type TypeSubstitution::apply_open(Type type, VariableBank bank) {
  meter_.tick(2 * Work{type->size});
  return table_.map_variables(type, [&](std::uint32_t index) {
    const Banked<Type> value = bindings_.value(index, bank);
    if (value.node != nullptr) return apply(value.node, value.bank);
    if (bank == VariableBank::kResult) return table_.variable(index);
    Type renamed = table_.variable(bindings_.fresh_index());
    bindings_.bind(index, bank, {renamed, VariableBank::kResult});
    return renamed;
  });
}

}  // namespace pride
