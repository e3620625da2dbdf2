// `LOGIC == [KEY == VALUE, …]`, where a value may be a list: a default, then `SUBJECT == VALUE`.
#pragma once

#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/syntax/syntax.hpp"

namespace pride {

struct Key {
  std::string_view name;
  std::vector<std::string_view> values;
  std::string_view older_name = {};
  bool takes_many = false;  // values for one subject
};

inline bool is_bare_word(Syntax node) { return node->form == Form::kWord && node->arity == 0; }

// `a`, `b` or `c`.
std::string one_of(const std::vector<std::string_view>& words);

// What a specification says under one key.
class Setting {
 public:
  struct Entry {
    Syntax subject = nullptr;  // null in the default
    std::vector<Syntax> values;
  };
  // Gives all spellings of a subject the same name, and fails on what is no subject.
  using SubjectName = FunctionRef<std::string(Syntax)>;

  // `value` is null if the key is absent.
  Setting(const SyntaxTree& tree, Key key, Syntax value, SubjectName name_of_subject);

  const std::map<std::string, Entry, std::less<>>& overrides() const { return overrides_; }

  // The values for the first of the subjects that has any, or else the default, which may be empty.
  Syntaxes values_for(std::initializer_list<std::string_view> subjects) const;
  bool is(std::string_view value, std::initializer_list<std::string_view> subjects = {}) const;
  // Fails if there are none. `need` is what asks for them, at `use`.
  void require(std::initializer_list<std::string_view> subjects, Location use,
               std::string_view need) const;

 private:
  void add(Entry& entry, Syntax value) const;

  const SyntaxTree& tree_;
  Key key_;
  Entry default_;
  std::map<std::string, Entry, std::less<>> overrides_;
};

class Specification {
 public:
  Specification(const SyntaxTree& tree, Syntax formula);

  Syntax logic() const { return logic_; }

  // Fails on any other key.
  void allow(const std::vector<Key>& keys) const;
  Setting read(const Key& key, Setting::SubjectName name_of_subject) const;
  // For a key that must be there, and has no overrides.
  std::string_view value_of(const Key& key) const;
  // For one that may be absent, and has no overrides.
  std::vector<std::string_view> values_of(const Key& key) const;

 private:
  Setting read_without_overrides(const Key& key) const;

  const SyntaxTree& tree_;
  Syntax logic_;
  Syntaxes assignments_;
};

}  // namespace pride
