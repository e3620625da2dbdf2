// A problem on its way to another prover. It has a signature of its own, so that the symbols that
// an encoding makes up never reach the search.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/term/problem.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

struct EncodedFormula {
  Term formula;  // has no free term variable
  Role role = Role::kAxiom;
  // The position of what it encodes. None for an axiom about a symbol of the encoding.
  std::optional<std::size_t> source = std::nullopt;
};

// Hands out TPTP words that need no quotes, each once.
class PlainNames {
 public:
  std::string like(std::string_view wish);

 private:
  std::unordered_map<std::string, std::size_t> last_suffixes_;
};

struct Encoding {
  explicit Encoding(Meter& meter) : bank(signature, meter) {}

  // These give it an unused name.
  SymbolId declare(std::string_view wish, Type type, std::size_t type_arity = 0);
  ConstructorId declare_constructor(std::string_view wish, std::size_t arity = 0);

  // Adds the universal closure, which must hold once the new symbols have their intended meaning.
  void add_axiom(Term formula);

  Signature signature;
  TermBank bank;
  PlainNames names;
  std::vector<EncodedFormula> formulas;
  // A refutation of the encoding is always one of the problem. This says that a model carries over
  // too, and each step that loses something clears it.
  bool is_lossless = true;
};

}  // namespace pride
