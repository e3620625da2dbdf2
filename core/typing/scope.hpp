// What names mean at one point of the input. A name costs one probe of a private table, and the
// signature, which takes a lock, is asked about it only once.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/base/arena.hpp"
#include "core/base/id_table.hpp"
#include "core/base/text_hash.hpp"
#include "core/term/term.hpp"

namespace pride {

// A variable, or a name that `$let` defines.
struct Local {
  Term value = nullptr;     // null for a type variable
  Type type = nullptr;      // for a type variable only
  std::uint32_t depth = 0;  // the binders around `value`
};

struct Meaning {
  std::string_view name;
  std::optional<SymbolId> symbol = {};
  std::optional<ConstructorId> constructor = {};
  Local local = {};
  // The reader makes up a few names, and must notice if the input has them too.
  bool is_written = false;
  bool is_made_up = false;
  bool is_undeclared = false;  // the symbol has the type of its first use

  bool is_local() const { return local.value != nullptr || local.type != nullptr; }
};

class Scope {
 public:
  explicit Scope(Signature& signature) : signature_(signature) {}

  // The reference stays valid.
  Meaning& operator[](std::string_view name) {
    const std::uint32_t hash = hash_text(name);
    const auto id = ids_.find(hash, [&](std::uint32_t id) { return meanings_[id]->name == name; });
    return id ? *meanings_[*id] : introduce(name, hash);
  }

  // Locals hide what the name meant, until the scope goes back to an earlier mark.
  void bind(std::string_view name, const Local& local);
  std::size_t mark() const { return hidden_.size(); }
  void roll_back(std::size_t mark);
  // The innermost first.
  std::vector<std::string_view> bound_terms() const { return bound_names(false); }
  std::vector<std::string_view> bound_types() const { return bound_names(true); }

 private:
  struct Hidden {
    Meaning* meaning;
    Local local;
  };

  Meaning& introduce(std::string_view name, std::uint32_t hash);
  std::vector<std::string_view> bound_names(bool of_types) const;

  Signature& signature_;
  Arena arena_;
  std::vector<Meaning*> meanings_;
  IdTable ids_;
  std::vector<Hidden> hidden_;
};

}  // namespace pride
