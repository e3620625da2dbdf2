#include "core/typing/scope.hpp"

#include <utility>

#include "core/term/theory.hpp"

namespace pride {
namespace {

constexpr std::size_t kFirstTableSize = 64;

}  // namespace

Scope::Scope(Signature& signature) : signature_(signature), table_(kFirstTableSize) {}

Meaning& Scope::operator[](std::string_view name) {
  const std::size_t hash = std::hash<std::string_view>()(name);
  Slot& slot = slot_for(name, hash);
  if (slot.meaning != nullptr) return *slot.meaning;
  Meaning* meaning = introduce(name);
  slot = {hash, meaning};
  if (++names_ * 2 > table_.size()) grow();
  return *meaning;
}

void Scope::bind(std::string_view name, const Local& local) {
  Meaning& meaning = (*this)[name];
  hidden_.push_back({&meaning, std::exchange(meaning.local, local)});
}

void Scope::roll_back(std::size_t mark) {
  for (; hidden_.size() > mark; hidden_.pop_back())
    hidden_.back().meaning->local = hidden_.back().local;
}

Meaning* Scope::introduce(std::string_view name) {
  Meaning meaning{{arena_.copy<char>(name).data(), name.size()},
                  signature_.find_symbol(name),
                  signature_.find_constructor(name)};
  if (name == "$oType") meaning.constructor = constructor::kBool;
  if (name == "$iType") meaning.constructor = constructor::kIndividual;
  if (!meaning.symbol && name.starts_with('$'))
    meaning.symbol = arithmetic_symbol(signature_, name);
  return arena_.create(meaning);
}

Scope::Slot& Scope::slot_for(std::string_view name, std::size_t hash) {
  const std::size_t mask = table_.size() - 1;
  for (std::size_t position = hash & mask;; position = (position + 1) & mask) {
    Slot& slot = table_[position];
    if (slot.meaning == nullptr || (slot.hash == hash && slot.meaning->name == name)) return slot;
  }
}

void Scope::grow() {
  for (const Slot& slot : std::exchange(table_, std::vector<Slot>(table_.size() * 2))) {
    if (slot.meaning != nullptr) slot_for(slot.meaning->name, slot.hash) = slot;
  }
}

}  // namespace pride
