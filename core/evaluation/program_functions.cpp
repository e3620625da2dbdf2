// Which clauses are the equations of a function, and how each function recurs.
#include "core/calculus/arithmetic_normalisation.hpp"
#include "core/evaluation/program.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

template <class Visit>
void walk_body(const Equation& equation, const Visit& visit) {
  walk(equation.right, visit);
  walk(Literals(equation.escapes), visit);
}

// As if each occurrence of a variable were another one.
bool may_unify(Term first, Term second) {
  return first->is_flex() || second->is_flex() ||
         (first->head == second->head &&
          std::ranges::equal(first->args(), second->args(), may_unify));
}

bool is_most_general(const Equation& equation) {
  return std::ranges::all_of(equation.left->args(), &TermNode::is_variable);
}

// Whether a recursive call is made whatever the arguments are, as in commutativity.
bool always_recurs(const Equation& equation) {
  bool recurs = false;
  walk(equation.right, [&](Term term) {
    recurs |= term->head == equation.left->head;
    return !term->has_head(logic::kIfThenElse) && !is_junction(term);
  });
  return recurs && equation.escapes.empty() && is_most_general(equation);
}

}  // namespace

bool Program::is_pattern(Term term) const {
  return term->is_variable() || term->is_truth_value() ||
         is_numeral(workshop_.bank.signature(), term) ||
         (is_construction(term) &&
          std::ranges::all_of(term->args(), [&](Term arg) { return is_pattern(arg); }));
}

bool Program::may_define(const Equation& equation) const {
  TermBank& bank = workshop_.bank;
  Term left = equation.left;
  if (!left->has_symbol_head() || left->type->is_function() || is_constructor(left->index()) ||
      bank.signature().symbol(left->index()).origin != Origin::kInput ||
      !std::ranges::all_of(left->args(), [&](Term arg) { return is_pattern(arg); }) ||
      always_recurs(equation) || (left->arity == 0 && occurs_in(equation.right, left)))
    return false;
  // What merely bounds a function by a condition does not say how to compute it.
  if (is_most_general(equation) && equation.right->is_truth_value() &&
      std::ranges::any_of(equation.escapes, [&](const Literal& escape) {
        return escape.left->head == left->head &&
               std::ranges::all_of(escape.left->args(), &TermNode::is_variable);
      }))
    return false;
  const FreeVariables given(bank, left);
  const FreeVariables needed(bank, equation.step->literals());
  return given.terms().size() == needed.terms().size() &&
         given.types().size() == needed.types().size();
}

// The ways to read the clause as an equation of a function.
std::vector<Equation> Program::readings_of(const Step* clause) const {
  std::vector<Equation> readings;
  for (std::size_t i = 0; i < clause->literals().size(); ++i) {
    for (const bool is_flipped : {false, true}) {
      if (is_flipped && clause->literals()[i].is_atom()) continue;
      Equation reading = Equation::from(workshop_.bank, clause, i, is_flipped);
      if (may_define(reading)) readings.push_back(std::move(reading));
    }
  }
  return readings;
}

bool Program::overlaps(const Equation& equation) const {
  return std::ranges::any_of(
      functions_[equation.left->index()].equations, [&](const Equation& old) {
        return may_unify(old.left, equation.left) &&
               (old.escapes.empty() || equation.escapes.empty()) &&
               (is_most_general(old) || !is_most_general(equation) || equation.escapes.empty());
      });
}

// `f (N + 1) = … f N …` as `f N = … f (N - 1) …`, which a call can match.
const Step* Program::with_plain_integers(const Step* clause) {
  Algebra algebra(workshop_.bank);
  std::vector<Term> values(clause->clause.variable_limit);
  bool is_shifted = false;
  walk(clause->literals(), [&](Term call) {
    if (!call->has_symbol_head() || algebra.operation_of(call) != Operation::kNone ||
        call->index() < logic::kBuiltIn)
      return true;
    for (Term arg : call->args()) {
      if (algebra.operation_of(arg) != Operation::kSum || arg->type != algebra.integer()) continue;
      const Polynomial sum = algebra.polynomial_of(arg);
      Term variable = arg->arg(arg->arg(0)->is_variable() ? 0 : 1);
      if (!variable->is_variable() || sum != Polynomial::unknown(variable) + sum.constant() ||
          sum.constant().sign() <= 0 || call->depth != 1 + arg->depth)
        continue;
      values[variable->index()] =
          algebra.term_for(Polynomial::unknown(variable) - sum.constant(), arg->type);
      is_shifted = true;
    }
    return true;
  });
  if (!is_shifted) return clause;
  Draft draft(workshop_.recorder);
  draft.start(workshop_.instantiate(Rule::kInstantiate, clause, values));
  normalise_arithmetic(algebra, workshop_.recorder, draft);
  return steps_.emplace_back(draft.step());
}

// A clause with several readings takes one that agrees with the clauses that have just one.
void Program::add_functions(const Steps& clauses) {
  std::vector<std::pair<const Step*, std::vector<Equation>>> doubtful;
  const auto add = [&](Equation equation) {
    if (!equation.escapes.empty() && equation.right->is_truth_value())
      facts_.push_back(equation.step);
    functions_[equation.left->index()].equations.push_back(std::move(equation));
  };
  for (const Step* clause : clauses) {
    std::vector<Equation> readings = readings_of(clause);
    if (std::ranges::all_of(readings, &TermNode::is_truth_value, &Equation::right)) {
      const Step* shifted = with_plain_integers(clause);
      if (shifted != clause && !readings_of(shifted).empty()) readings = readings_of(shifted);
    }
    const bool is_ground_fact = clause->clause.variable_limit == 0 && !readings.empty() &&
                                readings[0].left->arity == 0 &&
                                clause->clause.type_variable_limit == 0;
    if (is_ground_fact) readings.clear();
    if (readings.size() == 1 && (readings[0].escapes.empty() || !is_most_general(readings[0]))) {
      add(std::move(readings[0]));
    } else {
      doubtful.emplace_back(clause, std::move(readings));
    }
  }
  for (auto& [clause, readings] : doubtful) {
    std::ranges::stable_sort(readings, std::greater(), [](const Equation& reading) {
      return std::pair(!reading.right->is_truth_value(), reading.left->size);
    });
    const auto best =
        std::ranges::find_if(readings, [&](const Equation& reading) { return !overlaps(reading); });
    if (best == readings.end()) {
      facts_.push_back(clause);
    } else {
      add(std::move(*best));
    }
  }
}

void Program::study_recursion() {
  const auto reach_of = [&](SymbolId start) {
    std::unordered_set<SymbolId> reached;
    for (std::vector<SymbolId> open{start}; !open.empty();) {
      const SymbolId id = open.back();
      open.pop_back();
      for (const Equation& equation : functions_[id].equations) {
        workshop_.meter.tick(equation.step->clause.size());
        walk_body(equation, [&](Term term) {
          if (term->has_symbol_head() && function(term->index()) != nullptr &&
              reached.insert(term->index()).second)
            open.push_back(term->index());
          return true;
        });
      }
    }
    return reached;
  };
  std::unordered_map<SymbolId, std::unordered_set<SymbolId>> reaches;
  for (SymbolId id = 0; id < functions_.size(); ++id) {
    if (function(id) != nullptr) reaches.emplace(id, reach_of(id));
  }
  for (const auto& [id, reached] : reaches) {
    Function& function = functions_[id];
    std::unordered_set<SymbolId> partners;
    for (const SymbolId other : reached) {
      if (reaches.at(other).contains(id)) partners.insert(other);
    }
    function.is_recursive = !partners.empty();
    function.height = 1 + reached.size() - partners.size();
    function.inspects.resize(function.equations[0].left->arity);
    function.changes.resize(function.inspects.size());
    for (const Equation& equation : function.equations) study_calls(function, equation, partners);
  }
}

void Program::study_calls(Function& function, const Equation& equation,
                          const std::unordered_set<SymbolId>& partners) {
  const Terms patterns = equation.left->args().first(
      std::min<std::size_t>(function.inspects.size(), equation.left->arity));
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    if (!patterns[i]->is_variable()) function.inspects[i] = true;
  }
  const auto is_rearranged = [&](Term arg, Term whole) {
    return is_pattern(arg) && arg->type == whole->type && arg->size <= whole->size;
  };
  const auto is_smaller = [&](Term arg) {
    for (std::size_t i = 0; i < patterns.size(); ++i) {
      Term whole = patterns[i];
      if (arg == whole || !function.inspects[i]) continue;
      if (whole->is_variable() ? arg->arity == 1 && arg->arg(0) == whole
                               : occurs_in(whole, arg) || is_rearranged(arg, whole))
        return true;
    }
    return false;
  };
  const auto is_grandchild = [&](Term arg) {
    return std::ranges::any_of(patterns, [&](Term whole) {
      return whole->type == arg->type && std::ranges::count(whole->args(), arg) == 0 &&
             whole != arg && occurs_in(whole, arg);
    });
  };
  walk_body(equation, [&](Term term) {
    if (Term tested = tested_by(term)) {
      for (std::size_t i = 0; i < patterns.size(); ++i) {
        if (patterns[i] == tested) function.inspects[i] = true;
      }
    }
    if (!term->has_symbol_head() || !partners.contains(term->index())) return true;
    if (std::ranges::none_of(term->args(), is_smaller)) function.is_structural = false;
    if (term->head != equation.left->head || std::ranges::any_of(term->args(), is_grandchild))
      function.takes_two_steps = true;
    for (std::size_t i = 0; i < patterns.size(); ++i) {
      if (term->head != equation.left->head || i >= term->arity) {
        if (std::ranges::count(term->args(), patterns[i]) == 0) function.changes[i] = true;
      } else if (term->arg(i) != patterns[i]) {
        function.changes[i] = true;
      }
    }
    return true;
  });
}

}  // namespace pride
