// What closed terms denote in a finite model.
//
// A quantifier does not run through all values, of which a function type has too many. Its variable
// starts with unknown cells, the body is evaluated in three-valued logic, and only a cell that the
// body asks for is split into cases. Each result names the cases that it rests on, so a split that
// made no difference is not tried again.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "core/check/model_unfolding.hpp"
#include "core/proof/model.hpp"
#include "core/term/term_bank.hpp"

namespace pride::check {

// Throws Rejection for what the model does not interpret, and Overrun for a value that is too large
// to write out. It cannot be used again after either.
class Evaluator {
 public:
  Evaluator(const Model& model, TermBank& bank)
      : model_(model), bank_(bank), unfolding_(model, bank) {}

  // The terms are of the bank.
  bool holds(Term formula) { return value_of(formula)[0] != 0; }
  Cells value_of(Term term);
  // With the model's definitions put in. This term may be polymorphic.
  Term unfolded(Term term) { return unfolding_.of(term); }

 private:
  static constexpr Element kUnknown = ~Element{0};

  struct Result {
    Element value;
    // A bit for each level of cases, or else the position of the unknown cell that is asked for.
    std::uint64_t reasons = 0;

    bool is_unknown() const { return value == kUnknown; }
  };
  struct Cell {
    Result content;
    std::uint32_t choices;
  };
  struct Variable {
    std::size_t first_cell;
    std::size_t cell_count;  // zero if there are too many
  };
  struct CellsHash {
    std::size_t operator()(const Cells& cells) const;
  };
  // The innermost variable, for as long as this lives.
  class Binding {
   public:
    // With unknown cells.
    Binding(Evaluator& owner, Type type);
    Binding(Evaluator& owner, Type type, std::uint64_t rank);
    Binding(const Binding&) = delete;
    Binding& operator=(const Binding&) = delete;
    ~Binding();

   private:
    Evaluator& owner_;
  };

  void require_domains(Term term);
  void require_domains(Type type) const;

  Result evaluate(Term term);
  Result evaluate_junction(Term term);
  Result evaluate_equation(Term term);
  Result evaluate_distinct(Term term);
  Result evaluate_application(Term term);
  Element look_up(Term term, CellSpan arguments);
  Result evaluate_quantifier(Term term);
  // These append cells to `values_`. The result gives their reasons, or an unknown cell.
  Result tabulate(Term term);
  Result choose(Term predicate);

  // Whether the cells from `own` up can be filled so that the formula has the value `sought`.
  Result find(Term formula, bool sought, std::size_t own);
  Result split(Term formula, bool sought, std::size_t own);
  static Result either(Result first, Result second);

  Term opened(Term function);
  const std::vector<std::uint32_t>& loose_indices(Term term);
  const Variable& variable(std::uint32_t index) const { return variables_.rbegin()[index]; }

  const Model& model_;
  TermBank& bank_;
  ModelUnfolding unfolding_;
  std::unordered_set<Term> with_domains_;
  std::unordered_map<Term, Term> opened_;
  std::unordered_map<Term, std::vector<std::uint32_t>> loose_indices_;
  std::unordered_map<Cells, bool, CellsHash> known_;  // by quantifier and its loose values
  std::vector<Variable> variables_;
  std::vector<Cell> cells_;
  Cells values_;
  Cells key_;
  std::uint32_t level_ = 0;
};

}  // namespace pride::check
