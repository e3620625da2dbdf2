// A classical problem in terms, with the signature and the groundwork that go with it.
#pragma once

#include <atomic>

#include "core/dependent/family.hpp"
#include "core/preprocess/groundwork.hpp"
#include "core/syntax/syntax.hpp"
#include "core/term/world_names.hpp"
#include "core/typing/problem_checker.hpp"
#include "strategies/features.hpp"

namespace pride {

class TypedProblem {
 public:
  TypedProblem(const SyntaxTree& tree, const std::atomic<bool>* stop)
      : groundwork(signature, stop), tree_(tree), checker_(tree, groundwork.workshop.bank) {}

  // Types the statements that the tree has gained. Throws InputError.
  void catch_up() {
    checker_.check(std::span(tree_.statements()).subspan(typed_));
    typed_ = tree_.statements().size();
  }

  // For one that the tree does not keep.
  void add(const Statement& statement) { checker_.check({&statement, 1}); }

  // After this, nothing can be added.
  void finish() { checker_.finish(); }
  const SyntaxTree& syntax() const { return tree_; }
  const Problem& problem() { return checker_.problem(); }

  Signature signature;
  Groundwork groundwork;
  FeatureScanner features;
  WorldNames worlds;
  std::vector<dependent::Family> families;

 private:
  const SyntaxTree& tree_;
  ProblemChecker checker_;
  std::size_t typed_ = 0;
};

}  // namespace pride
