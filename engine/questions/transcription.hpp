// From the terms of a search back to the language of the question: without worlds, and with a
// constant for whatever it has no name for.
#pragma once

#include <unordered_map>

#include "core/term/term_bank.hpp"
#include "engine/questions/answer.hpp"
#include "engine/questions/question.hpp"

namespace pride {

class Transcriber {
 public:
  // `world` is null in classical logic.
  Transcriber(const Question& question, TermBank& bank, Type world)
      : question_(question), bank_(bank), world_(world) {}

  // Whether the question could speak of this symbol.
  bool is_named(SymbolId id) const;
  // The same for all of a term, apart from its worlds.
  bool is_named(Term term) const;

  // The arguments of a ground `$answer` atom.
  AnswerTuple tuple_of(Term atom);
  // The same atom with a new constant for each value.
  Term anonymous(Term atom);

 private:
  Term with_constants_for_unnamed(Term term);
  Term without_worlds(Term term, std::uint32_t next_variable);
  Type without_worlds(Type type);
  Term constant_for(Term unnamed);
  Term bare(Term term);

  const Question& question_;
  TermBank& bank_;
  Type world_;
  std::unordered_map<Term, Term> constants_;
  std::unordered_map<SymbolId, SymbolId> twins_;  // of the same name, and another type or spelling
};

}  // namespace pride
