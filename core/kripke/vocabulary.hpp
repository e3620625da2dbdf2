// The types and symbols of a problem. A type here is that of a value in the model: a predicate that
// is an argument or a variable stands for its intension, a function of the world.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/typing/type_checker.hpp"

namespace pride::kripke {

inline bool is_predicate(Type type) { return type->result()->is_bool(); }

// 0 for `stem`, N for `stem_N`, and none for any other name. A model adds a number to a name that
// is taken.
std::optional<std::size_t> numbering(std::string_view name, std::string_view stem);

class Vocabulary {
 public:
  struct Word {
    std::string name;
    Type type;  // of its value at one world
    // Some formula has it outside of what a lambda or a `$let` may discard.
    bool is_needed = false;

    bool is_object() const { return name.starts_with('"'); }
  };

  // Takes the declarations from the problem, and the name for worlds from the model.
  Vocabulary(const SyntaxTree& problem, const SyntaxTree& model, TermBank& bank);

  TermBank& bank() const { return bank_; }
  Type world() const { return world_; }
  Type intension(Type type) const { return bank_.types().arrow(world_, type); }
  // Of an argument or a variable whose value at one world has this type.
  Type passed(Type type) const { return is_predicate(type) ? intension(type) : type; }
  // Of the value at one world.
  Type read_type(Syntax type) { return at_one_world(reader_.type(type, {})); }

  std::vector<Word>& words() { return words_; }
  const std::vector<Word>& words() const { return words_; }
  std::optional<std::uint32_t> find(std::string_view name) const;
  // Outside THF, a name that is known at another arity stands for another symbol.
  std::string name_at(std::string_view name, std::size_t arity, Dialect dialect) const;
  std::uint32_t add(std::string_view name, Type type);

 private:
  Type at_one_world(Type type) const;
  void declare_world(const SyntaxTree& model);

  TermBank& bank_;
  TypeChecker reader_;
  Type world_ = nullptr;
  std::vector<Word> words_;
  std::map<std::string, std::uint32_t, std::less<>> places_;
};

}  // namespace pride::kripke
