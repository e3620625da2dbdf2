#include "core/term/signature.hpp"

#include <utility>

namespace pride {
namespace {

std::optional<std::uint32_t> find_id(const std::unordered_map<std::string_view, std::uint32_t>& ids,
                                     std::string_view name) {
  const auto found = ids.find(name);
  if (found == ids.end()) return std::nullopt;
  return found->second;
}

}  // namespace

Signature::Signature() {
  declare_constructor({">", 2, Origin::kLogic});
  declare_constructor({"[]", 0, Origin::kLogic});
  for (const char* name : {"$o", "$i"}) declare_constructor({name, 0, Origin::kLogic});
  for (const char* name : {"$int", "$rat", "$real"})
    declare_constructor({name, 0, Origin::kTheory});

  Type truth = types_.boolean();
  Type any = types_.variable(0);
  Type set = types_.arrow(any, truth);
  const auto add = [&](const char* name, Type type) {
    declare({name, type, type->variable_limit, Origin::kLogic});
  };
  add("$true", truth);
  add("$false", truth);
  add("~", types_.arrow(truth, truth));
  for (const char* name : {"&", "|", "=>"})
    add(name, types_.arrow(std::array{truth, truth}, truth));
  add("@=", types_.arrow(any, set));
  for (const char* name : {"!!", "??"}) add(name, types_.arrow(set, truth));
  for (const char* name : {"@@+", "@@-"}) add(name, types_.arrow(set, any));
  add("$ite", types_.arrow(std::array{truth, any, any}, any));
}

std::optional<SymbolId> Signature::find_symbol(std::string_view name) const {
  const std::scoped_lock lock(names_);
  return find_id(symbol_ids_, name);
}

std::optional<ConstructorId> Signature::find_constructor(std::string_view name) const {
  const std::scoped_lock lock(names_);
  return find_id(constructor_ids_, name);
}

SymbolId Signature::declare(Symbol symbol) {
  const std::scoped_lock lock(names_);
  const auto id = static_cast<SymbolId>(symbols_.append(std::move(symbol)));
  symbol_ids_.emplace(symbols_[id].name, id);
  return id;
}

ConstructorId Signature::declare_constructor(TypeConstructor constructor) {
  const std::scoped_lock lock(names_);
  const auto id = static_cast<ConstructorId>(constructors_.append(std::move(constructor)));
  constructor_ids_.emplace(constructors_[id].name, id);
  return id;
}

std::string Signature::fresh_name(std::string_view prefix) {
  const std::scoped_lock lock(names_);
  while (true) {
    std::string name = std::string(prefix) + std::to_string(next_fresh_number_++);
    if (!symbol_ids_.contains(name) && !constructor_ids_.contains(name)) return name;
  }
}

}  // namespace pride
