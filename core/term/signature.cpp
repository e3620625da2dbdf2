#include "core/term/signature.hpp"

#include <utility>

#include "core/base/text_hash.hpp"

namespace pride {
namespace {

template <class Named>
std::optional<std::uint32_t> find_id(const IdTable& ids, const AppendOnly<Named>& all,
                                     std::string_view name) {
  return ids.find(hash_text(name), [&](std::uint32_t id) { return all[id].name == name; });
}

template <class Named>
std::uint32_t add_named(IdTable& ids, AppendOnly<Named>& all, Named named) {
  const auto id = static_cast<std::uint32_t>(all.append(std::move(named)));
  if (!find_id(ids, all, all[id].name)) ids.insert(hash_text(all[id].name), id);
  return id;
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
  return find_id(symbol_ids_, symbols_, name);
}

std::optional<ConstructorId> Signature::find_constructor(std::string_view name) const {
  const std::scoped_lock lock(names_);
  return find_id(constructor_ids_, constructors_, name);
}

SymbolId Signature::declare(Symbol symbol) {
  const std::scoped_lock lock(names_);
  return add_named(symbol_ids_, symbols_, std::move(symbol));
}

ConstructorId Signature::declare_constructor(TypeConstructor constructor) {
  const std::scoped_lock lock(names_);
  return add_named(constructor_ids_, constructors_, std::move(constructor));
}

std::string Signature::fresh_name(std::string_view prefix) {
  const std::scoped_lock lock(names_);
  while (true) {
    std::string name = std::string(prefix) + std::to_string(next_fresh_number_++);
    if (!find_id(symbol_ids_, symbols_, name) && !find_id(constructor_ids_, constructors_, name))
      return name;
  }
}

}  // namespace pride
