#include "core/kripke/values.hpp"

#include <map>
#include <utility>
#include <vector>

#include "core/check/rejection.hpp"

namespace pride::kripke {

Value Values::function(Value::Function body) {
  meter_.tick();
  return {++functions_, std::make_shared<const Value::Function>(std::move(body))};
}

Value Values::of_table(Type type, const Table& table) {
  return curried(type, [&table](const Cells& arguments) { return table.at(arguments); });
}

Value Values::of_rank(Type type, std::uint64_t rank) {
  if (!type->is_function()) return {rank};
  if (domains_.cells(type) > Domains::kMostCells) throw Overrun();
  Cells cells;
  domains_.append_value(type, rank, cells);
  return of_cells(type, std::move(cells));
}

Value Values::of_cells(Type type, Cells cells) {
  if (!type->is_function()) return {cells[0]};
  return curried(type, [this, type, cells = std::move(cells)](const Cells& arguments) {
    return cells[domains_.position(type, arguments)];
  });
}

Value Values::tuple(Type type, std::span<const Value> components) {
  size(type);
  Cells cells;
  for (std::size_t i = 0; i < components.size(); ++i)
    write_out(type->args[i], components[i], cells);
  return {domains_.position(types_.arrow(type->args, type), cells)};
}

Value Values::component(Type type, const Value& tuple, std::size_t position) {
  const Cells cells = domains_.components(type, tuple.identity);
  auto first = cells.begin();
  for (Type earlier : type->args.first(position))
    first += static_cast<int>(domains_.cells(earlier));
  Type own = type->args[position];
  return of_cells(own, Cells(first, first + static_cast<int>(domains_.cells(own))));
}

// There are too many functions to try them all. A function gets a result only where the test asks
// for one, and the results that were asked for are counted through, the latest fastest.
bool Values::any(Type type, FunctionRef<bool(const Value&)> passes) {
  const std::uint32_t choices = size(type->result());
  std::map<Cells, Element> results;
  std::vector<std::map<Cells, Element>::iterator> asked;
  const auto look_up = [&](const Cells& arguments) {
    const auto [entry, is_new] = results.try_emplace(arguments, 0);
    if (is_new) asked.push_back(entry);
    return entry->second;
  };
  do {
    meter_.tick();
    if (passes(curried(type, look_up))) return true;
    for (; !asked.empty() && ++asked.back()->second == choices; asked.pop_back())
      results.erase(asked.back());
  } while (!asked.empty());
  return false;
}

Value Values::first(Type type, FunctionRef<bool(const Value&)> passes) {
  for (std::uint64_t rank = 0, all = count(type); rank < all; ++rank) {
    if (Value candidate = of_rank(type, rank); passes(candidate)) return candidate;
  }
  return of_rank(type, 0);
}

bool Values::are_equal(Type type, const Value& left, const Value& right) {
  if (left.identity == right.identity) return true;
  return type->is_function() && !any(type->domain(), [&](const Value& argument) {
           return !are_equal(type->range(), left(argument), right(argument));
         });
}

Value Values::curried(Type type, std::function<Element(const Cells&)> lookup) {
  if (!type->is_function()) return {lookup({})};
  return curried(type, std::make_shared<Lookup::element_type>(std::move(lookup)), {});
}

Value Values::curried(Type type, const Lookup& lookup, const Cells& earlier) {
  if (!type->is_function()) return {(*lookup)(earlier)};
  return function([this, type, lookup, earlier](const Value& argument) {
    Cells cells = earlier;
    write_out(type->domain(), argument, cells);
    return curried(type->range(), lookup, cells);
  });
}

void Values::write_out(Type type, const Value& value, Cells& cells) {
  meter_.tick();
  if (!type->is_function()) return cells.push_back(value.identity);
  if (domains_.cells(type) > Domains::kMostCells) throw Overrun();
  for (std::uint64_t rank = 0, all = count(type->domain()); rank < all; ++rank)
    write_out(type->range(), value(of_rank(type->domain(), rank)), cells);
}

std::uint32_t Values::size(Type sort) const {
  check::require(domains_.size(sort) > 0, "a finite structure has no numbers");
  if (domains_.size(sort) >= Domains::kCountless) throw Overrun();
  return domains_.size(sort);
}

std::uint64_t Values::count(Type type) const {
  if (!type->is_function()) return size(type);
  for (Type domain : type->domains()) count(domain);
  size(type->result());
  if (domains_.count(type) > Domains::kMostCells) throw Overrun();
  return domains_.count(type);
}

}  // namespace pride::kripke
