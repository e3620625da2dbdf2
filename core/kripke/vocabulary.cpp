#include "core/kripke/vocabulary.hpp"

#include <charconv>

#include "core/specification/overloading.hpp"

namespace pride::kripke {
namespace {

bool is_declaration(const Statement& statement) {
  return statement.role->is_word("type") && statement.formula->form == Form::kColon;
}

bool declares_sort(const Statement& statement) {
  return is_declaration(statement) && statement.formula->child(1)->is_word("$tType");
}

}  // namespace

std::optional<std::size_t> numbering(std::string_view name, std::string_view stem) {
  if (name == stem) return 0;
  if (!name.starts_with(stem) || name[stem.size()] != '_') return {};
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(name.begin() + stem.size() + 1, name.end(), number);
  if (error != std::errc() || end != name.end()) return {};
  return number;
}

Vocabulary::Vocabulary(const SyntaxTree& problem, const SyntaxTree& model, TermBank& bank)
    : bank_(bank), reader_(problem, bank) {
  for (const Statement& statement : problem.statements()) {
    if (declares_sort(statement)) reader_.declare(statement.formula, statement.dialect);
  }
  declare_world(model);
  for (const Statement& statement : problem.statements()) {
    if (!is_declaration(statement) || declares_sort(statement)) continue;
    Type type = read_type(statement.formula->child(1));
    add(name_at(statement.formula->child(0)->text, type->arity, statement.dialect), type);
  }
}

void Vocabulary::declare_world(const SyntaxTree& model) {
  Signature& signature = bank_.signature();
  std::string name = signature.fresh_name("world_");
  for (const Statement& statement : model.statements()) {
    if (!declares_sort(statement)) continue;
    const std::string_view sort = statement.formula->child(0)->text;
    if (numbering(sort, "world") && !signature.find_constructor(sort)) name = sort;
  }
  world_ = bank_.types().construct(signature.declare_constructor({name}));
}

Type Vocabulary::at_one_world(Type type) const {
  bank_.meter().tick();
  if (type->is_function())
    return bank_.types().arrow(passed(at_one_world(type->domain())), at_one_world(type->range()));
  std::vector<Type> components;
  for (Type component : type->args) components.push_back(passed(at_one_world(component)));
  return bank_.types().construct(type->index, components);
}

std::optional<std::uint32_t> Vocabulary::find(std::string_view name) const {
  const auto found = places_.find(name);
  if (found == places_.end()) return {};
  return found->second;
}

std::string Vocabulary::name_at(std::string_view name, std::size_t arity, Dialect dialect) const {
  const std::optional<std::uint32_t> first = find(name);
  if (dialect == Dialect::kThf || !first || words_[*first].type->arity == arity)
    return std::string(name);
  return overloaded_name(name, arity);
}

std::uint32_t Vocabulary::add(std::string_view name, Type type) {
  const auto [place, is_new] = places_.emplace(name, words_.size());
  if (is_new) words_.push_back({std::string(name), type});
  return place->second;
}

}  // namespace pride::kripke
