#include "core/proof/model.hpp"

#include <algorithm>

namespace pride {

Domains::Domains() : sizes_(constructor::kBuiltIn) { sizes_[constructor::kBool] = 2; }

void Domains::set_size(Type sort, std::uint32_t size) {
  if (sort->index >= sizes_.size()) sizes_.resize(sort->index + 1);
  if (sizes_[sort->index] == 0) sorts_.push_back(sort);
  sizes_[sort->index] = size;
}

std::uint64_t Domains::count_functions(Type function) const {
  const std::uint64_t results = size(function->result());
  if (results <= 1) return results;
  std::uint64_t functions = 1;
  for (std::uint64_t left = cells(function); left > 0 && functions < kCountless; --left)
    functions *= results;
  return std::min(functions, kCountless);
}

std::uint64_t Domains::count_tuples(Type function) const {
  std::uint64_t tuples = 1;
  for (; function->is_function(); function = function->range())
    tuples = std::min(tuples * count(function->domain()), kCountless);
  return tuples;
}

void Domains::append_value(Type type, std::uint64_t rank, Cells& cells) const {
  if (!type->is_function()) return cells.push_back(rank);
  const std::uint32_t base = size(type->result());
  for (std::uint64_t left = count_tuples(type); left > 0; --left, rank /= base)
    cells.push_back(rank % base);
}

std::uint64_t Domains::position(Type function, CellSpan arguments) const {
  std::uint64_t position = 0;
  for (; function->is_function(); function = function->range()) {
    Type domain = function->domain();
    const std::uint64_t width = cells(domain);
    const std::uint32_t base = size(domain->result());
    std::uint64_t rank = 0;
    for (std::size_t i = width; i-- > 0;) rank = rank * base + arguments[i];
    position = position * count(domain) + rank;
    arguments = arguments.subspan(width);
  }
  return position;
}

Cells Domains::arguments_at(Type function, std::uint64_t position) const {
  Cells arguments;
  for (; function->is_function(); function = function->range()) {
    const std::uint64_t stride = cells(function->range());
    append_value(function->domain(), position / stride, arguments);
    position %= stride;
  }
  return arguments;
}

bool is_plain_sort(const Signature& signature, Type type) {
  if (type->is_variable || !type->args.empty()) return false;
  return type->is(constructor::kIndividual) ||
         signature.constructor(type->index).origin == Origin::kInput;
}

}  // namespace pride
