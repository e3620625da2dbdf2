// The given-clause loop, in the DISCOUNT style: passive clauses only wait, and active ones simplify
// and infer. A conclusion is built, simplified and weighed in scratch space that is then rolled
// back. Only if its turn comes is it derived again, this time with a record of each step.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "agents/intake/intake.hpp"
#include "agents/saturation/arithmetic_rules.hpp"
#include "agents/saturation/clause_guide.hpp"
#include "agents/saturation/higher_order_rules.hpp"
#include "agents/saturation/overlap_index.hpp"
#include "agents/saturation/passive_set.hpp"
#include "agents/saturation/simplifier.hpp"
#include "agents/saturation/splitter.hpp"
#include "agents/saturation/unit_conflicts.hpp"
#include "core/calculus/cardinality.hpp"

namespace pride {

class Search {
 public:
  Search(Workshop& workshop, const Strategy& strategy, Start start, std::uint64_t seed,
         Notebook* notebook = nullptr);

  // Deals with one clause. False if there was none: the clauses are saturated.
  bool advance();
  // Adds a clause of this workshop.
  void enqueue(const Step* clause, Pedigree pedigree);

  // The clause that the last advance() activated, or null.
  const ActiveClause* newest() const { return newest_; }
  const Step* refutation() const { return refutation_; }
  // Whether saturation shows that the problem has a model. Every step that loses something clears
  // it.
  bool is_complete() const {
    return is_complete_ && !passive_.has_dropped_clauses() && !simplifier_.has_dropped_clauses();
  }

  std::uint64_t generated() const { return generated_; }
  std::uint64_t processed() const { return processed_; }
  std::size_t bytes() const;

 private:
  Search(Workshop& workshop, const Strategy& strategy, Start& start,
         const std::vector<SymbolUse>& census, std::uint64_t seed, Notebook* notebook);

  enum class Standing : std::uint8_t { kAxiom, kSupport, kInstance };

  std::optional<Candidate> next_given();
  void process(const Candidate& candidate, Standing standing);
  bool advance_without_given();
  void process_instance();
  const Step* simplify(const Candidate& candidate, Standing standing);
  bool break_down(const Step* clause, Pedigree pedigree, bool is_support);
  bool split(const Step* clause, Pedigree pedigree);
  void activate(const Step* clause, Pedigree pedigree, bool is_support);
  void infer_alone(const ActiveClause& given, bool is_support);
  void infer_with_others();
  bool is_prime(const Overlap& overlap);

  void enqueue(const Steps& clauses, Pedigree pedigree);
  void weigh_draft(const Candidate& candidate);
  Priorities priorities_of(Literals literals, const Candidate& candidate);
  bool is_urgent(Literals literals);
  void roll_back(const TermBank::Mark& mark);
  void enqueue_arrivals();
  void guess_types();

  Workshop& workshop_;
  const Strategy& strategy_;
  std::unique_ptr<TermOrder> term_order_;
  LiteralOrder literal_order_;
  Unifier unifier_;
  std::unique_ptr<Algebra> algebra_;
  Inference inference_;
  ClauseJudge judge_;
  std::optional<ClauseGuide> guide_;
  Draft draft_;

  Clausifier clausifier_;
  HigherOrderRules higher_order_;
  Cardinality cardinality_;
  Simplifier simplifier_;
  OverlapIndex overlaps_;
  UnitConflicts conflicts_;
  std::optional<Splitter> splitter_;
  std::optional<ArithmeticRules> arithmetic_;

  std::deque<ActiveClause> active_;
  PassiveSet passive_;
  std::deque<Candidate> urgent_;  // go before the passive ones, oldest first: they can be endless
  std::deque<Candidate> axioms_;  // outside the set of support, and still to be activated

  // Made by Cardinality. Their premises would subsume them, so no other clause simplifies them.
  std::deque<Candidate> instances_;
  std::vector<std::pair<const Step*, Pedigree>> polymorphic_;  // initial, and due for guess_types()
  const ActiveClause* newest_ = nullptr;
  const Step* refutation_ = nullptr;
  bool is_complete_;
  std::uint64_t generated_ = 0;
  std::uint64_t processed_ = 0;
};

}  // namespace pride
