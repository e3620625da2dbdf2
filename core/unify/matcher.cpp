#include "core/unify/matcher.hpp"

#include "core/term/variables.hpp"

namespace pride {

Term Matcher::instantiate(Term pattern) const {
  return substitute(bank_, pattern, values(), type_values());
}

bool Matcher::is_renaming() const {
  const Terms all = values();
  for (auto value = all.begin(); value != all.end(); ++value) {
    if (*value == nullptr) continue;
    if (!(*value)->is_variable() || std::find(all.begin(), value, *value) != value) return false;
  }
  return true;
}

bool Matcher::match_open(Type pattern, Type target) {
  bank_.meter().tick();
  if (pattern->is_variable) {
    Type& value = type_values_[pattern->index];
    if (value != nullptr) return value == target;
    value = target;
    trail_.push_back({pattern->index, true});
    return true;
  }
  if (!target->is(pattern->index) || pattern->args.size() != target->args.size()) return false;
  for (std::size_t i = 0; i < pattern->args.size(); ++i) {
    if (!match(pattern->args[i], target->args[i])) return false;
  }
  return true;
}

// The types already match. `depth` counts the binders passed within the pattern.
bool Matcher::match(Term pattern, Term target, std::uint32_t depth) {
  bank_.meter().tick();
  if (pattern->is_ground()) return pattern == target;
  if (pattern->is_variable()) return bind(pattern->index(), target, depth);
  if (pattern->is_flex()) return match_applied_variable(pattern, target, depth);
  if (pattern->is_lambda()) return match(pattern->body(), bank_.open(target), depth + 1);
  if (pattern->head != target->head || pattern->arity != target->arity ||
      (pattern->size > target->size && pattern->is_first_order()) ||
      !match(pattern->annotation, target->annotation)) {
    return false;
  }
  for (std::size_t i = 0; i < pattern->arity; ++i) {
    if (!match(pattern->arg(i), target->arg(i), depth)) return false;
  }
  return true;
}

bool Matcher::bind(std::uint32_t index, Term value, std::uint32_t depth) {
  if (depth > 0) {
    for (std::uint32_t local = 0; local < depth; ++local) {
      if (has_loose_index(value, local)) return false;
    }
    value = bank_.shift(value, -static_cast<int>(depth));
  }
  if (values_[index] != nullptr) return values_[index] == value;
  values_[index] = value;
  trail_.push_back({index, false});
  return true;
}

bool Matcher::is_determined(Term pattern) const {
  if (pattern->is_ground()) return true;
  if (pattern->is_flex() && values_[pattern->index()] == nullptr) return false;
  const auto is_known = [&](const auto& self, Type type) -> bool {
    if (type == nullptr || type->is_ground()) return true;
    if (type->is_variable) return type_values_[type->index] != nullptr;
    return std::ranges::all_of(type->args, [&](Type arg) { return self(self, arg); });
  };
  return is_known(is_known, pattern->annotation) &&
         std::ranges::all_of(pattern->args(), [&](Term arg) { return is_determined(arg); });
}

Term Matcher::instantiate_below(Term pattern, std::uint32_t depth) {
  TermBuffer shifted(variables_);
  for (std::size_t i = 0; i < variables_; ++i) {
    shifted[i] = values_[i] == nullptr ? nullptr : bank_.shift(values_[i], static_cast<int>(depth));
  }
  return substitute(bank_, pattern, shifted.terms(), type_values());
}

bool Matcher::match_applied_variable(Term pattern, Term target, std::uint32_t depth) {
  if (std::ranges::all_of(pattern->args(), [&](Term arg) { return is_determined(arg); })) {
    if (values_[pattern->index()] != nullptr) return instantiate_below(pattern, depth) == target;
    TermBuffer args(pattern->arity);
    for (std::size_t i = 0; i < pattern->arity; ++i)
      args[i] = instantiate_below(pattern->arg(i), depth);
    return bind(pattern->index(), abstract(bank_, target, args.terms()), depth);
  }
  if (target->is_lambda() || target->arity < pattern->arity) return false;
  const std::size_t kept = target->arity - pattern->arity;
  Term head = bank_.prefix(target, kept);
  if (!match(pattern->annotation, head->type) || !bind(pattern->index(), head, depth)) return false;
  for (std::size_t i = 0; i < pattern->arity; ++i) {
    if (!match(pattern->arg(i), target->arg(kept + i), depth)) return false;
  }
  return true;
}

}  // namespace pride
