// The symbols and types that a proof mentions, and the dialect that it needs.
#pragma once

#include <set>
#include <string>
#include <unordered_set>
#include <vector>

#include "core/output/derivation.hpp"
#include "core/tptp/quotation.hpp"

namespace pride {

class ProofVocabulary {
 public:
  ProofVocabulary(TermBank& bank, const std::vector<ProofLine>& lines, const SyntaxTree& syntax);

  Dialect dialect() const { return dialect_ == Dialect::kTcf ? Dialect::kTff : dialect_; }
  // Each is `name: type`. FOF has none.
  std::vector<std::string> declarations() const;

 private:
  void add(const Step& step);
  void add(const Citation& parent);
  void add(const Quotation& quotation);
  void add(Term term);
  void add(Type type);
  void need(Dialect dialect) { dialect_ = std::max(dialect_, dialect); }

  TermBank& bank_;
  Dialect dialect_ = Dialect::kFof;
  std::set<ConstructorId> constructors_;
  std::set<SymbolId> symbols_;
  std::unordered_set<Term> seen_;
};

}  // namespace pride
