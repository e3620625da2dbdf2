// Theory exploration. Terms over the goal's functions are listed by size and run on the same random
// values. Two that always agree make a conjecture, unless earlier conjectures rewrite one to the
// other. So do formulas of which one always holds.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>

#include "core/evaluation/tester.hpp"
#include "core/induction/simplifier.hpp"

namespace pride::induction {

class Explorer {
 public:
  Explorer(Workshop& workshop, const Program& program, evaluation::Tester& tester);

  // Looks at one term or one clause, and appends what it conjectures. False if none was left.
  bool advance(std::vector<Goal>& conjectures);

  std::uint64_t terms() const { return terms_; }
  std::size_t bytes() const { return machine_.values.bytes() + classes_.size() * 400; }

 private:
  static constexpr std::size_t kTests = 40;
  using Results = std::array<evaluation::Value, kTests>;

  // The first term with these results.
  struct Class {
    Term term;
    Results results;
  };
  using Classes = std::vector<const Class*>;
  // All applications of an operator to classes of certain sizes.
  struct Batch {
    Term pattern;  // the operator, applied to the variables 0, 1, …
    std::vector<const Classes*> operands;
    std::size_t count = 1;
  };

  void add_variables();
  void add_batches(Batch batch, std::size_t size_left);
  void plan_clauses();
  void try_application(const Batch& batch, std::size_t number);
  void classify(Term term, const Results& results);
  void sort_twins();
  void equate(Term term, Term other, std::vector<Goal>& conjectures);
  void conjecture(Goal claim, std::vector<Goal>& conjectures);

  Workshop& workshop_;
  TermBank& bank_;
  const Program& program_;
  evaluation::Tester& tester_;
  evaluation::Machine machine_;
  Lemmas assumed_;
  Laws laws_;
  Simplifier simplifier_;

  std::vector<Term> operators_;  // as patterns
  std::deque<Class> classes_;
  std::unordered_map<std::uint64_t, const Class*> by_results_;
  std::map<std::pair<Type, std::size_t>, Classes> by_size_;
  std::size_t size_ = 0;
  std::deque<Batch> batches_;
  std::size_t next_ = 0;                      // within the first batch
  std::vector<std::pair<Term, Term>> twins_;  // of this size, each with the term of its class
  std::deque<Goal> clauses_;
  std::uint64_t terms_ = 0;
};

// The functions, constructors and lambdas that the goal leads to, at the types that it has them.
// Each is applied to the variables 0, 1, ….
std::vector<Term> operators_of(TermBank& bank, const Program& program);

}  // namespace pride::induction
