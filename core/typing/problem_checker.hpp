// From a syntax tree to a problem. These throw InputError, let Cancelled pass, and need a stack of
// TermBank::kStackBytes.
#pragma once

#include <memory>
#include <span>

#include "core/term/problem.hpp"
#include "core/typing/type_checker.hpp"

namespace pride {

// Builds a problem from statements as they come. The tree may grow in between.
class ProblemChecker {
 public:
  // Sees the symbols that are in the signature, and adds its own.
  ProblemChecker(const SyntaxTree& tree, TermBank& bank)
      : tree_(tree), types_(std::make_unique<TypeChecker>(tree, bank)) {}

  void check(std::span<const Statement> statements);

  Problem& problem() { return problem_; }
  TypeChecker& types() { return *types_; }
  // Frees the table of names. Only the problem is left.
  void finish() { types_ = nullptr; }

 private:
  const SyntaxTree& tree_;
  std::unique_ptr<TypeChecker> types_;
  Problem problem_;
};

Problem check_problem(const SyntaxTree& tree, TermBank& bank);

// For a statement whose check has thrown Overrun.
[[noreturn]] void refuse_size(const SyntaxTree& tree, const Statement& statement);

}  // namespace pride
