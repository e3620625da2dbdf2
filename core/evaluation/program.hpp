// A problem read as a functional program: datatypes, functions given by equations, other facts, and
// a goal. All of it is recognised by shape. A wrong reading loses proofs and never makes one, since
// each part is a clause that follows from the problem.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "core/preprocess/statements.hpp"

namespace pride {

// The step says `left = right`, or else one of the escapes.
struct Equation {
  const Step* step;
  Term left;
  Term right;
  std::vector<Literal> escapes;

  // Of the literal at `position`. For an atom, `right` is a truth value.
  static Equation from(TermBank& bank, const Step* step, std::size_t position, bool is_flipped);
};

struct Function {
  std::vector<Equation> equations;
  // By argument: whether an equation looks at its shape, and whether a recursive call changes it.
  std::vector<bool> inspects;
  std::vector<bool> changes;
  bool is_recursive = false;
  // Each recursive call takes a part of a pattern, so unfolding comes to an end.
  bool is_structural = true;
  bool takes_two_steps = false;  // before it calls itself again
  std::uint32_t height = 0;  // above that of each function that it uses and that does not use it
};

// A clause `¬ case₁ ∨ … ∨ ¬ guard X ∨ P X`.
struct InductionSchema {
  const Step* step;
  Term property;
  Term subject;
  std::vector<Term> patterns;  // what the cases conclude `P` of
  bool is_guarded;
};

struct Datatype {
  Type type;
  std::vector<Term> constructors;  // without arguments
  const InductionSchema* schema = nullptr;
  const Step* cases = nullptr;  // `X = c₁ … ∨ X = c₂ …`, if the problem says so
};

// For a part of a type: the values of its variables that make it `instance`, if there are any.
bool match_type(Type pattern, Type instance, std::vector<Type>& values);

class Program {
 public:
  // Its steps and terms are those of the workshop.
  Program(Workshop& workshop, const Statements& statements);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  // Null unless the term is a full application of a function with equations.
  const Function* function_of(Term call) const {
    if (!call->has_symbol_head() || call->type->is_function()) return nullptr;
    return function(call->index());
  }
  const Function* function(SymbolId id) const {
    return id < functions_.size() && !functions_[id].equations.empty() ? &functions_[id] : nullptr;
  }
  bool is_constructor(SymbolId id) const { return constructors_.contains(id); }
  bool is_construction(Term term) const {
    return term->has_symbol_head() && !term->type->is_function() && is_constructor(term->index());
  }
  // For `t = c (s₁ t) …` and `t = c`, either way round, `t`. Otherwise null.
  Term tested_by(Term condition) const;

  // Null if the type has none.
  const Datatype* datatype_of(Type type) const;
  // Without arguments, and at this instance of their datatype. None for another type.
  std::vector<Term> constructors_of(TermBank& bank, Type type) const;
  // The equations `s (c x̄) = xᵢ`.
  std::vector<const Equation*> selections(SymbolId constructor) const;
  // The recursive functions from the type to the integers.
  std::vector<Term> sizes_of(TermBank& bank, Type type) const;
  const std::deque<InductionSchema>& schemas() const { return schemas_; }

  // The clauses that are no equations of functions, or relate a predicate to other literals.
  const Steps& facts() const { return facts_; }

  // The goal is that these statements cannot all hold, whatever the parameters are.
  const Steps& goal_statements() const { return goal_statements_; }
  const std::vector<Term>& parameters() const { return parameters_; }
  // A clause that says so. Variable `i` stands for parameter `i`.
  const std::vector<Literal>& goal() const { return goal_; }

  // All that the above rest on.
  const Steps& steps() const { return steps_; }

 private:
  // program.cpp
  void choose_goal(const Statements& statements, const Steps& copies,
                   const std::vector<bool>& is_goal);

  // program_datatypes.cpp
  bool add_schema(const Step* clause);
  bool add_cases(const Step* clause);
  bool add_datatype(Datatype datatype);

  // program_functions.cpp
  void add_functions(const Steps& clauses);
  bool is_pattern(Term term) const;
  bool may_define(const Equation& equation) const;
  std::vector<Equation> readings_of(const Step* clause) const;
  bool overlaps(const Equation& equation) const;
  const Step* with_plain_integers(const Step* clause);
  void study_recursion();
  void study_calls(Function& function, const Equation& equation,
                   const std::unordered_set<SymbolId>& partners);

  Workshop& workshop_;
  std::vector<Function> functions_;  // by symbol
  std::unordered_set<SymbolId> constructors_;
  std::deque<InductionSchema> schemas_;
  std::vector<Datatype> datatypes_;
  Steps facts_;
  Steps goal_statements_;
  std::vector<Term> parameters_;
  std::vector<Literal> goal_;
  Steps steps_;
};

// Appends what the clause comes to without its `∀`, `∨` and `∧`. Equivalences stay whole.
void open_clause(Workshop& workshop, const Step* clause, Steps& parts);

// Whether `part` is `whole` or stands in it.
bool occurs_in(Term whole, Term part);

}  // namespace pride
