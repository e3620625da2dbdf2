// TPTP as it was written, before names and types mean anything. Formulas, types and annotations of
// all dialects are made of one kind of node. Round brackets leave no trace.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/arena.hpp"
#include "core/term/problem.hpp"
#include "core/text/source.hpp"
#include "core/text/status.hpp"

namespace pride {

enum class Form : std::uint8_t {
  // `f`, `'odd one'`, `$sum` or `!!`, with the children `a, b` if written `f(a,b)`. The text has
  // quotes only where it needs them. `$ite` and `$let` are words too. The older forms of `$let`
  // have an empty list of typings, and parameters that are typed like bound variables.
  kWord,
  kVariable,  // where it is bound, its type is its child, if it has one
  kNumber,
  kObject,
  kApply,  // a head, then its arguments

  // A connective with no children stands as a term, as in `(&)`. kAnd and kOr take many.
  kNot,
  kAnd,
  kOr,
  kImplies,
  kImpliedBy,
  kIff,
  kXor,
  kNor,
  kNand,
  kEqual,
  kUnequal,

  // Variables, then the body.
  kForall,
  kExists,
  kLambda,
  kChoice,  // `@+`, or `#` in TFF
  kDescription,
  kForallTypes,  // `!>`
  kExistsTypes,  // `?*`

  // Two or more types.
  kArrow,
  kProduct,
  kUnion,

  // Two sides.
  kColon,
  kAssign,     // `:=`
  kIdentical,  // `==`
  kSubtype,

  kList,  // `[a,b]`: a tuple, a tuple type or a list
  // A non-classical connective, with its parameters as children. The text is `$box` for `{$box}`
  // and `#box`, `[.]` for `[.]` and `[#a]`, and so on. In every spelling, kApply applies it.
  kModality,
  kIndex,  // `#a`, with `a` as its child
  kData,   // `$thf(…)` and its like in an annotation; the text is `$thf`
};

struct SyntaxNode;
using Syntax = const SyntaxNode*;
using Syntaxes = std::span<const Syntax>;

struct SyntaxNode {
  std::string_view text;
  Location at;
  std::uint32_t arity;
  Form form;

  Syntaxes children() const { return {reinterpret_cast<const Syntax*>(this + 1), arity}; }
  Syntax child(std::size_t position) const { return children()[position]; }
  bool is_word(std::string_view word) const { return form == Form::kWord && text == word; }

  // Of a binder.
  Syntaxes variables() const { return children().first(arity - 1); }
  Syntax body() const { return children().back(); }
};

// A node as a head with arguments. `f(a,b)`, `f @ a @ b` and `(f @ a) @ b` all give `f` and `a, b`.
class Spine {
 public:
  explicit Spine(Syntax node);
  Spine(const Spine&) = delete;
  Spine& operator=(const Spine&) = delete;

  Syntax head() const { return head_; }
  Syntaxes args() const { return args_; }

 private:
  Syntax head_;
  Syntaxes args_;
  std::vector<Syntax> gathered_;
};

// `thf(name, role, formula, source, information).`
struct Statement {
  Dialect dialect = Dialect::kThf;  // `qmf` counts as FOF
  std::uint32_t file = 0;
  Syntax name = nullptr;
  Syntax role = nullptr;  // a word; `axiom-local` has the child `local`
  Syntax formula = nullptr;
  Syntax source = nullptr;  // these two may be null
  Syntax information = nullptr;
  bool is_qmltp = false;     // written with `qmf`
  Location start = nullptr;  // of its text, if it was written in TPTP
  bool is_schema = false;    // see InputFormula
};

// Owns the nodes and the text that they point into.
class SyntaxTree {
 public:
  // In the order of reading, with includes resolved.
  std::vector<Statement>& statements() { return statements_; }
  const std::vector<Statement>& statements() const { return statements_; }

  // Takes statements out. A specification may still speak of what they mention.
  template <class Predicate>
  void set_aside(const Predicate& is_unwanted) {
    std::ranges::copy_if(statements_, std::back_inserter(set_aside_), is_unwanted);
    std::erase_if(statements_, is_unwanted);
  }
  const std::vector<Statement>& statements_set_aside() const { return set_aside_; }

  // Returns the file's number.
  std::uint32_t add_file(std::string name, std::string bytes);
  const Source& file(std::uint32_t number) const { return *files_[number]; }
  std::uint32_t file_count() const { return files_.size(); }

  // `text` must last as long as the tree: see keep().
  Syntax make(Form form, std::string_view text, Location at, Syntaxes children = {});
  std::string_view keep(std::string_view text);
  // Forgets the nodes and the kept text that are younger than the mark.
  Arena::Mark mark() const { return arena_.mark(); }
  void roll_back(const Arena::Mark& mark) { arena_.roll_back(mark); }

  // Throws InputError.
  [[noreturn]] void fail(Status status, Location at, std::string_view cause) const;
  // For non-classical syntax in a problem that names no logic.
  [[noreturn]] void fail_without_logic(Location at, std::string_view what) const;

 private:
  std::vector<Statement> statements_;
  std::vector<Statement> set_aside_;
  std::vector<std::unique_ptr<Source>> files_;
  Arena arena_;
};

inline Syntaxes one_or_many(const Syntax& node) {
  return node->form == Form::kList ? node->children() : Syntaxes{&node, 1};
}

}  // namespace pride
