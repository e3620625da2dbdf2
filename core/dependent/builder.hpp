// Makes, compares and rewrites pieces of syntax. Wherever a formula may be null, null is truth.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride::dependent {

// By the names of variables.
using Replacements = std::unordered_map<std::string_view, Syntax>;

inline bool is_binder(Syntax node) {
  return node->form >= Form::kForall && node->form <= Form::kExistsTypes;
}

inline bool is_universe(Syntax node) { return node->is_word("$tType") && node->arity == 0; }

class Builder {
 public:
  Builder(SyntaxTree& tree, Meter& meter);

  SyntaxTree& tree() const { return tree_; }
  void tick() const { meter_.tick(); }
  // Where errors in the nodes that follow are reported.
  void point_at(Location at) { at_ = at; }

  // A name that neither the problem nor an earlier call has used.
  std::string_view fresh(std::string_view stem, std::string_view subject = {});
  std::string_view fresh_variable(std::string_view like);

  Syntax make(Form form, std::initializer_list<Syntax> children);
  Syntax word(std::string_view name);
  Syntax variable(std::string_view name);
  Syntax typed_variable(std::string_view name, Syntax type);
  Syntax apply(Syntax head, Syntaxes args);
  Syntax apply(Syntax head, Syntax arg) { return apply(head, {&arg, 1}); }
  Syntax bind(Form form, std::vector<Syntax> variables, Syntax body);
  Syntax both(Syntax left, Syntax right);
  Syntax all_of(Syntaxes formulas);
  Syntax implies(Syntax premise, Syntax conclusion);

  // Gives each bound variable a fresh name, so that none captures.
  Syntax replace(Syntax node, const Replacements& replacements);
  bool is_same(Syntax one, Syntax other) const;
  bool mentions_universe(Syntax node) const;

 private:
  void reserve_names(Syntax node);

  SyntaxTree& tree_;
  Meter& meter_;
  Location at_ = nullptr;
  std::unordered_set<std::string_view> taken_;
  std::unordered_map<std::string, std::size_t> last_numbers_;  // by the name that was wanted
};

}  // namespace pride::dependent
