// Checks a TSTP refutation against its problem. It shares terms and the reader with the prover,
// and nothing that infers. docs/proofs.md says what each kind of step must satisfy.
#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <string_view>

namespace pride {

class SyntaxTree;

struct Flaw {
  std::string step;     // empty if there is none to blame
  std::string message;  // with the place, the step and the reason
  // The step rests on the word of another prover, and no step is wrong.
  bool is_trusted = false;
};

// The first flaw of the proof, or none if it refutes the axioms and the negated conjecture. Throws
// InputError for a bad problem and Cancelled once `stop` is set, and needs a stack of
// TermBank::kStackBytes.
std::optional<Flaw> check_proof(const SyntaxTree& problem, const SyntaxTree& proof,
                                const std::atomic<bool>* stop = nullptr);
// Here a syntax error in the proof is a flaw too.
std::optional<Flaw> check_proof(const SyntaxTree& problem, std::string_view proof,
                                const std::atomic<bool>* stop = nullptr);

}  // namespace pride
