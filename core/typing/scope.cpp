#include "core/typing/scope.hpp"

#include <utility>

#include "core/term/theory.hpp"

namespace pride {

void Scope::bind(std::string_view name, const Local& local) {
  Meaning& meaning = (*this)[name];
  hidden_.push_back({&meaning, std::exchange(meaning.local, local)});
}

void Scope::roll_back(std::size_t mark) {
  for (; hidden_.size() > mark; hidden_.pop_back())
    hidden_.back().meaning->local = hidden_.back().local;
}

std::vector<std::string_view> Scope::bound_names(bool of_types) const {
  std::vector<std::string_view> names;
  for (std::size_t i = hidden_.size(); i-- > 0;) {
    const Meaning& meaning = *hidden_[i].meaning;
    if ((meaning.local.type != nullptr) == of_types) names.push_back(meaning.name);
  }
  return names;
}

Meaning& Scope::introduce(std::string_view name, std::uint32_t hash) {
  Meaning meaning{{}, signature_.find_symbol(name), signature_.find_constructor(name)};
  if (name == "$oType") meaning.constructor = constructor::kBool;
  if (name == "$iType") meaning.constructor = constructor::kIndividual;
  if (!meaning.symbol && name.starts_with('$'))
    meaning.symbol = arithmetic_symbol(signature_, name);
  Meaning& stored = *meanings_.emplace_back(arena_.create(meaning));
  stored.name = {arena_.copy<char>(name).data(), name.size()};
  ids_.insert(hash, meanings_.size() - 1);
  return stored;
}

}  // namespace pride
