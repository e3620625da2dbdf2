// The file while it is being written: its names, and the lemmas so far.
#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_set>

#include "core/term/term_bank.hpp"

namespace pride::coq {

class Script {
 public:
  explicit Script(TermBank& bank);

  TermBank& bank() const { return bank_; }

  // An identifier that is like the TPTP name, and new. None has a `'`, and so all that are made up
  // have one.
  std::string identifier_for(std::string_view name);
  bool is_taken(const std::string& identifier) const { return taken_.contains(identifier); }
  const std::string& symbol(SymbolId id);
  const std::string& constructor(ConstructorId id);
  // `stem'N`, with a number that no other name has.
  std::string numbered(const char* stem) { return stem + ('\'' + std::to_string(++numbers_)); }

  // Those that have been named.
  const std::map<SymbolId, std::string>& symbols() const { return symbols_; }
  const std::map<ConstructorId, std::string>& constructors() const { return constructors_; }

  void add_lemma(const std::string& name, const std::string& statement, const std::string& tactics);

  std::string lemmas;
  std::string distinctions;                       // hypotheses that distinct objects differ
  std::map<Term, std::string> distinction_names;  // by the equation that each denies
  std::set<SymbolId> defined;
  std::map<Term, std::string> laws;  // of the connectives, by their left sides

 private:
  TermBank& bank_;
  std::unordered_set<std::string> taken_;
  std::map<SymbolId, std::string> symbols_;
  std::map<ConstructorId, std::string> constructors_;
  std::size_t numbers_ = 0;
};

// `(function argument …)`, or else the function itself.
std::string call(std::string function, const std::vector<std::string>& arguments);

}  // namespace pride::coq
