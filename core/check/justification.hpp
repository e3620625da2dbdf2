// What a step of a TSTP derivation says about where it comes from.
#pragma once

#include <string_view>
#include <vector>

#include "core/syntax/syntax.hpp"

namespace pride::check {

// A step may lack its source, so `node` may be null.
inline bool is_record(Syntax node, std::string_view name, std::size_t arity) {
  return node != nullptr && node->is_word(name) && node->arity == arity;
}

struct Parent {
  Syntax name;
  Syntaxes details;

  // The value in `bind(VARIABLE, VALUE)`, or whichever word `kind` is. Null if there is none.
  Syntax value_of(std::string_view kind, std::string_view variable) const;
};

// `inference(RULE, RECORDS, PARENTS)` or `introduced(RULE, RECORDS)`, perhaps with a last `[]`.
class Justification {
 public:
  // Throws Rejection for any other source.
  explicit Justification(Syntax source);

  bool is_leaf() const { return is_leaf_; }
  std::string_view rule() const { return rule_; }
  const std::vector<Parent>& parents() const { return parents_; }

  // Null if there is none.
  Syntax record(std::string_view name, std::size_t arity) const;
  // The list in `NAME([…])`.
  Syntaxes items(std::string_view name) const;
  bool has_status(std::string_view status) const;
  bool declares(std::string_view kind, std::string_view symbol) const;

 private:
  void take_instances();

  bool is_leaf_;
  std::string_view rule_;
  Syntaxes records_;
  std::vector<Parent> parents_;
};

// The content of `$thf(…)` and its like. Throws Rejection.
Syntax content_of(Syntax data);
Dialect dialect_of(Syntax data);

}  // namespace pride::check
