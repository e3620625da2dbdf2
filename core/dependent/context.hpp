// The variables and assumptions around a term, and the obligations that arise under them.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/dependent/erasure.hpp"

namespace pride::dependent {

// What must be proved for a statement to be well-typed.
struct Demand {
  Syntax formula;  // closed, and erased
  Location at;
  std::string claim;      // in words that can follow "that"
  bool lacks_assumption;  // then a countermodel does not show it false
};

class Context {
 public:
  Context(Builder& builder, Erasure& erasure) : builder_(builder), erasure_(erasure) {}

  // Returns the name that the variable has from here on, which hides no other.
  std::string_view bind(std::string_view written, FullType type);
  void assume(Syntax formula);
  std::size_t mark() const { return entries_.size(); }
  void roll_back(std::size_t mark);

  // Null if it is not bound.
  const Argument* find(std::string_view written) const;
  // Of the variables since the mark.
  std::vector<Syntax> binders(std::size_t mark) const;
  Syntax guards(std::size_t mark) const;

  // Does nothing if the same has been demanded under fewer assumptions.
  void demand(Syntax formula, Location at, std::string claim);
  std::vector<Demand> take_demands();

 private:
  struct Entry {
    std::string_view written;     // empty for an assumption
    std::vector<Syntax> binders;  // two for a type variable
    Syntax condition;             // the guard or the assumption; may be null
    bool is_left_out = false;
  };

  Builder& builder_;
  Erasure& erasure_;
  std::vector<Entry> entries_;
  std::unordered_map<std::string_view, std::vector<Argument>> variables_;  // the innermost last
  std::vector<std::pair<std::size_t, Syntax>> demanded_;                   // each with its mark
  std::vector<Demand> demands_;
};

}  // namespace pride::dependent
