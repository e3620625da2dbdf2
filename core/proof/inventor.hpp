// Invents symbols. Each is keyed by what it stands for, up to the names of variables, so it means
// the same in every agent. Any thread may call it, with terms of its own bank.
#pragma once

#include <mutex>
#include <unordered_map>
#include <vector>

#include "core/proof/recorder.hpp"

namespace pride {

class FreeVariables;

struct Definition {
  Term name;  // the new symbol, applied to the free variables of its meaning
  const Step* step;
  std::vector<Term> variables;
  std::vector<Type> type_variables;

  // The instance `name = meaning`.
  Premise premise(Recorder& recorder) const {
    return recorder.instance(step, variables, type_variables);
  }
};

class Inventor {
 public:
  explicit Inventor(Signature& signature)
      : bank_(signature, meter_), recorder_(bank_, kPreprocessing) {}

  // A term that satisfies `predicate` if any does.
  Term witness(TermBank& bank, Term predicate);
  // The same with a new symbol, which spares the look-up.
  Term fresh_witness(TermBank& bank, Term predicate);
  Definition define(TermBank& bank, Term meaning);

 private:
  SymbolId declare(const FreeVariables& variables, Type result, Origin origin);

  std::mutex mutex_;
  Meter meter_;
  TermBank bank_;
  Recorder recorder_;
  std::unordered_map<Term, SymbolId> witnesses_;
  std::unordered_map<Term, const Step*> definitions_;
};

}  // namespace pride
