// Dyadic deontic logic: Åqvist's system E, and the system of Carmo and Jones.
#pragma once

#include <set>
#include <string_view>

#include "core/logics/catalogue.hpp"

namespace pride {

class DyadicDeonticLogic : public Logic {
 public:
  DyadicDeonticLogic(const Specification& specification, Theory& theory);

  Syntax connective(Syntax modality, Syntaxes operands) override;
  void finish(Expressiveness expressiveness) override;

 private:
  std::string_view system_;
  std::set<std::size_t> used_;  // places in the table of connectives
};

}  // namespace pride
