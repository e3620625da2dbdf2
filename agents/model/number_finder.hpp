// Finds a model of a problem with numbers, a little at a time. Each solution of the ground part is
// extended to a model, and a quantifier that fails in it gets its counterexample as an instance.
#pragma once

#include <optional>
#include <unordered_map>

#include "agents/model/number_model.hpp"
#include "agents/model/seeker.hpp"
#include "core/check/number_evaluator.hpp"
#include "core/preprocess/statements.hpp"

namespace pride::model {

class NumberFinder final : public Seeker {
 public:
  // The statements serve for their definitions.
  NumberFinder(const Problem& problem, const Statements& statements, TermBank& bank)
      : problem_(problem),
        statements_(statements),
        bank_(bank),
        algebra_(bank),
        solver_(algebra_) {}

  State advance() override;
  Model model() override { return std::move(model_); }

  std::uint64_t attempts() const override { return candidates_; }
  std::uint64_t candidates() const override { return candidates_; }
  std::size_t bytes() const override { return solver_.bytes(); }

 private:
  void read(const InputFormula& input);
  void finish_reading();
  Term unfold(Term term);
  void survey(Term term);
  void survey(Type type);

  State examine();
  NumberModel::Filling filling_for(SymbolId symbol) const;
  // Adds to `instances` up to `most` that are false in the candidate.
  void refute(Term formula, std::size_t most, NumberModel& candidate,
              check::NumberEvaluator& evaluator, std::vector<Term>& instances);
  bool accept(Model model);

  const Problem& problem_;
  const Statements& statements_;
  TermBank& bank_;
  Algebra algebra_;
  GroundSolver solver_;
  std::size_t next_ = 0;
  Term conjectures_ = nullptr;
  Vocabulary vocabulary_;
  std::map<SymbolId, Term> definitions_;
  std::unordered_map<Term, Term> unfolded_;
  std::uint32_t nesting_ = 0;
  std::vector<Term> witnesses_;
  std::uint64_t candidates_ = 0;
  std::uint32_t fruitless_ = 0;  // candidates in a row that gave no instance
  Model model_;
};

}  // namespace pride::model
