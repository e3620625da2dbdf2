#include "core/term/type.hpp"

#include <array>
#include <limits>

#include "core/base/hash.hpp"
#include "core/base/meter.hpp"

namespace pride {
namespace {

constexpr std::size_t kBuckets = std::size_t{1} << 16;
constexpr std::uint32_t kLargestType = 50'000;

bool is_like(Type known, const TypeNode& wanted) {
  if (known->hash != wanted.hash || known->index != wanted.index ||
      known->is_variable != wanted.is_variable || known->args.size() != wanted.args.size())
    return false;
  for (std::size_t i = 0; i < wanted.args.size(); ++i) {
    if (known->args[i] != wanted.args[i]) return false;
  }
  return true;
}

Type find_in_chain(Type chain, const TypeNode& wanted) {
  while (chain != nullptr && !is_like(chain, wanted)) chain = chain->next_in_bucket;
  return chain;
}

}  // namespace

std::vector<Type> TypeNode::domains() const {
  std::vector<Type> domains;
  for (Type type = this; type->is_function(); type = type->range())
    domains.push_back(type->domain());
  return domains;
}

TypeTable::TypeTable()
    : buckets_(kBuckets),
      boolean_(construct(constructor::kBool)),
      individual_(construct(constructor::kIndividual)) {}

std::vector<Type> TypeTable::first_variables(std::size_t count) {
  std::vector<Type> variables;
  while (variables.size() < count) variables.push_back(variable(variables.size()));
  return variables;
}

Type TypeTable::arrow(Type domain, Type range) {
  return construct(constructor::kArrow, std::array{domain, range});
}

Type TypeTable::arrow(Types domains, Type range) {
  for (std::size_t i = domains.size(); i-- > 0;) range = arrow(domains[i], range);
  return range;
}

Type TypeTable::substitute(Type type, Types values) {
  return map_variables(type, [&](std::uint32_t index) {
    return index < values.size() && values[index] != nullptr ? values[index] : variable(index);
  });
}

Type TypeTable::intern(bool is_variable, std::uint32_t index, Types args) {
  std::uint64_t hash = mix(is_variable ? 1ULL << 40 : 0, index);
  for (Type arg : args) hash = mix(hash, arg->hash);
  TypeNode node{index, static_cast<std::uint32_t>(hash), 1, 0, 0, is_variable, args, nullptr};
  std::atomic<Type>& bucket = buckets_[node.hash % kBuckets];
  if (Type known = find_in_chain(bucket.load(std::memory_order_acquire), node)) return known;

  if (is_variable && index >= std::numeric_limits<std::uint16_t>::max()) throw Overrun();
  if (is_variable) node.variable_limit = index + 1;
  for (Type arg : args) {
    node.size += arg->size;
    node.variable_limit = std::max(node.variable_limit, arg->variable_limit);
  }
  if (node.size > kLargestType) throw Overrun();
  if (node.is(constructor::kArrow)) node.arity = node.range()->arity + 1;

  const std::scoped_lock lock(insertion_);
  node.next_in_bucket = bucket.load(std::memory_order_relaxed);
  if (Type known = find_in_chain(node.next_in_bucket, node)) return known;
  node.args = arena_.copy(args);
  Type type = arena_.create(node);
  bucket.store(type, std::memory_order_release);
  return type;
}

}  // namespace pride
