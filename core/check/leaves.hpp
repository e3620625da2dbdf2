// The steps that stand for formulas of the problem.
#pragma once

#include <span>
#include <unordered_map>
#include <unordered_set>

#include "core/check/instances.hpp"

namespace pride::check {

// All of these throw Rejection.
class Leaves {
 public:
  // `problem` was read from `written`, and embedded if that has a logic.
  Leaves(const Problem& problem, const SyntaxTree& written, const SyntaxTree& proof,
         TermBank& bank);

  std::size_t conjectures() const { return conjectures_; }

  // A leaf that some step restates is only compared as text, and is no premise of any other.
  bool is_quotation(const Statement& step) const { return restated_.contains(step.name->text); }
  void check_quotation(const Statement& step);

  // False if the line's source is of another kind. Notes the conjecture that it stands for.
  bool check(Line& line);
  // That the line is the conjunction of these conjectures.
  void check_join(Line& line, std::span<const Line* const> parents);

 private:
  using Inputs = std::vector<const InputFormula*>;

  Inputs named(std::string_view name) const;
  void identify(Line& line, const Inputs& candidates, bool keeps_role);

  const SyntaxTree& written_;
  const SyntaxTree& proof_;
  TermBank& bank_;
  std::unordered_multimap<std::string_view, const InputFormula*> inputs_;
  std::size_t conjectures_ = 0;
  std::unordered_set<std::string_view> restated_;
  std::unordered_map<std::string_view, Inputs> quotations_;
  std::unordered_set<const InputFormula*> cited_;
};

}  // namespace pride::check
