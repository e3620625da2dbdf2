// Rewriting everywhere in a term, below binders too, with a proof that the result is equal to it.
#pragma once

#include <optional>
#include <unordered_set>

#include "core/coq/notation.hpp"

namespace pride::coq {

struct Rewriting {
  Term result;
  std::string proof = {};  // empty if nothing has changed
};

class Conversion {
 public:
  Conversion(Script& script, Notation& notation)
      : script_(script), bank_(script.bank()), notation_(notation) {}
  virtual ~Conversion() = default;

  // From the inside out, until `at_top` finds no more.
  Rewriting convert(Term term);

 protected:
  // The arguments have been converted.
  virtual std::optional<Rewriting> at_top(Term term) = 0;

  // Converts the body of a function, which need be no lambda.
  Rewriting pointwise(Term function);
  // Extends a rewriting of a function to its application.
  Rewriting applied_to(Rewriting function, Terms args);

  Script& script_;
  TermBank& bank_;
  Notation& notation_;

 private:
  Rewriting convert_arguments(Term term);
  std::string proof_of(const Rewriting& rewriting);

  std::unordered_set<Term> normal_;
};

}  // namespace pride::coq
