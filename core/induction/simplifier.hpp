// Rewrites a goal, which is a clause whose variables stand for fixed values. Each literal is
// rewritten on the assumption that the others fail, with the equations of functions, with lemmas
// and by arithmetic. A call is unfolded only once its conditions are decided, so what is left shows
// which case analysis or induction would let it go on.
#pragma once

#include <unordered_map>
#include <vector>

#include "core/induction/laws.hpp"
#include "core/induction/lemmas.hpp"
#include "core/unify/matcher.hpp"

namespace pride::induction {

using Goal = std::vector<Literal>;

// What keeps a term from being rewritten.
struct Obstacle {
  enum class Kind : std::uint8_t {
    kCondition,  // a formula; deciding these comes to an end
    kRecursion,  // a formula, on which a recursion hangs that may go on for ever
    kShape,      // a value of a datatype, in a call that is matched but for it
    kArgument,   // the same, in a call of which nothing is matched
  };

  Kind kind;
  Term subject;
  Term call;  // may be null
};

struct Simplified {
  Goal goal;
  bool is_valid = false;
  // With these, the old goal follows from the new one, or holds, by ground reasoning.
  std::vector<Premise> reasons;
  std::vector<Obstacle> obstacles;
};

// All of these throw Overrun if the rewriting does not end soon.
class Simplifier {
 public:
  Simplifier(Workshop& workshop, const Program& program, const Lemmas& lemmas, Laws& laws);

  Simplified simplify(Literals literals);
  // On the assumption that the literals fail. Nothing is recorded.
  Term normal_form(Term term, Literals context = {});

 private:
  struct Mark {
    std::size_t reasons;
    std::size_t changes;
  };
  // A context says that `from` is `to`.
  struct Fact {
    Term from;
    Term to;
  };

  // simplifier.cpp
  void start(bool records);
  bool simplify_literal(Goal& goal, std::size_t& position);
  void assume_failure_of(Literals literals, std::size_t except);
  Term rewritten(Term term);
  Term rewritten_anew(Term term);
  Term rewritten_conditional(Term conditional);
  Term rewrite(Term term);
  Term rewrite_connective(Term formula);
  Term rewrite_equation(Term formula);
  Term by_tautology(Term formula, Term result);
  void cite(const Step* step, Terms values = {}, Types type_values = {});
  void note(Obstacle::Kind kind, Term subject, Term call);
  Mark mark() const { return {result_.reasons.size(), changes_.size()}; }
  void roll_back(const Mark& mark);

  // simplifier_rules.cpp
  Term unfold(Term call, const Function& function);
  bool fits(Term pattern, Term term, Term& obstacle);
  Term unfold(Term call, const Function& function, const Equation& equation);
  void note_condition(Term condition, Term call, const Function* function);
  Term apply_lemmas(Term term);
  Term apply(const Rewrite& rule, Term term);
  bool bind_spare_variables(Literals escapes);
  bool refute(Literals escapes, Terms values, Types type_values, std::uint32_t largest);

  // simplifier_numbers.cpp
  Term calculate(Term term);
  Term compare(Term comparison);
  bool follows_by_arithmetic(Goal comparisons);

  Workshop& workshop_;
  TermBank& bank_;
  const Program& program_;
  const Lemmas& lemmas_;
  Laws& laws_;
  Order order_;
  Algebra algebra_;
  Matcher matcher_;

  Simplified result_;
  bool records_ = true;
  Goal context_;
  std::vector<Fact> facts_;
  std::unordered_map<Term, Term> normal_forms_;
  std::vector<Term> changes_;  // those of them that rest on reasons, in order
  std::size_t steps_ = 0;
  int backchaining_ = 0;
};

}  // namespace pride::induction
