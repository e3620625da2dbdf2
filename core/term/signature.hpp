// The symbols and type constructors of a run: shared by all threads, and append-only.
#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/append_only.hpp"
#include "core/base/id_table.hpp"
#include "core/term/type.hpp"

namespace pride {

using SymbolId = std::uint32_t;

// The logical constants. Equivalence is equality at $o.
namespace logic {
enum : SymbolId {
  kTrue,
  kFalse,
  kNot,
  kAnd,
  kOr,
  kImplies,
  kEquals,       // !>[A]: A > A > $o
  kForall,       // !>[A]: (A > $o) > $o
  kExists,       // !>[A]: (A > $o) > $o
  kChoice,       // !>[A]: (A > $o) > A
  kDescription,  // !>[A]: (A > $o) > A
  kIfThenElse,   // !>[A]: $o > A > A > A
  kBuiltIn
};
}  // namespace logic

enum class Origin : std::uint8_t {
  kLogic,
  kInput,
  kTheory,  // has a meaning that the calculus does not know, as $sum has
  kValue,   // a number or a distinct object: unequal to every other value
  kSkolem,
  kDefinition,
};

// Names are kept as TPTP prints them: `abc`, `'odd thing'`, `"object"`, `$sum`, `1/2`.
struct Symbol {
  std::string name;
  Type type = nullptr;  // over the type variables 0 to type_arity - 1
  std::uint32_t type_arity = 0;
  Origin origin = Origin::kInput;
};

struct TypeConstructor {
  std::string name;
  std::uint32_t arity = 0;
  Origin origin = Origin::kInput;
};

class Signature {
 public:
  Signature();

  TypeTable& types() { return types_; }

  const Symbol& symbol(SymbolId id) const { return symbols_[id]; }
  std::size_t symbol_count() const { return symbols_.size(); }
  const TypeConstructor& constructor(ConstructorId id) const { return constructors_[id]; }
  std::size_t constructor_count() const { return constructors_.size(); }

  std::optional<SymbolId> find_symbol(std::string_view name) const;
  std::optional<ConstructorId> find_constructor(std::string_view name) const;

  // If the name is taken, look-ups go on finding its first owner.
  SymbolId declare(Symbol symbol);
  ConstructorId declare_constructor(TypeConstructor constructor);

  // `prefix` and a number, unlike every name declared or handed out so far.
  std::string fresh_name(std::string_view prefix);

 private:
  TypeTable types_;
  AppendOnly<Symbol> symbols_;
  AppendOnly<TypeConstructor> constructors_;
  mutable std::mutex names_;
  IdTable symbol_ids_;
  IdTable constructor_ids_;
  std::uint64_t next_fresh_number_ = 0;
};

}  // namespace pride
