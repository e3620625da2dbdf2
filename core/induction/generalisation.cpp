#include "core/induction/generalisation.hpp"

#include "core/term/digest.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr std::size_t kMostOccurrences = 20;
constexpr std::size_t kMostForTriples = 7;
constexpr std::size_t kMostStarts = 4;
constexpr std::uint32_t kLargestGoal = 400;

Goal without(Goal goal, std::size_t position) {
  goal.erase(goal.begin() + static_cast<std::ptrdiff_t>(position));
  return goal;
}

std::uint32_t size_of(const Goal& goal) { return Clause::over(goal).size(); }

class Generaliser {
 public:
  Generaliser(TermBank& bank, const Program& program, evaluation::Tester& tester, Goal goal,
              std::uint32_t variables)
      : bank_(bank),
        program_(program),
        tester_(tester),
        result_{std::move(goal), std::vector<Term>(variables)} {}

  const Generalisation& mildly() {
    while (replace_subterm(true) || solve() || drop_literal()) {
    }
    return result_;
  }

  const Generalisation& fully() {
    while (drop_literal() || solve() || cancel_heads() || replace_subterm(false) || separate()) {
    }
    return result_;
  }

 private:
  // A subterm, and the side of an equation, or the argument of an atom, in which each of its
  // occurrences stands.
  struct Part {
    Term term;
    std::vector<std::size_t> sides;
  };

  bool accept(Goal lemma) {
    if (lemma.empty() || tester_.test(lemma) != evaluation::Opinion::kPlausible) return false;
    result_.lemma = std::move(lemma);
    return true;
  }

  bool drop_literal() {
    const Goal& lemma = result_.lemma;
    std::vector<std::size_t> positions(lemma.size());
    std::iota(positions.begin(), positions.end(), 0);
    std::ranges::stable_sort(positions, std::greater(),
                             [&](std::size_t i) { return lemma[i].size(); });
    return std::ranges::any_of(positions, [&](std::size_t i) { return accept(without(lemma, i)); });
  }

  bool solve() {
    const auto solved = find_solved_variable(result_.lemma);
    if (solved) result_.lemma = eliminate_variable(bank_, result_.lemma, *solved);
    return solved.has_value();
  }

  // `f a s = f a t` from `s = t`.
  bool cancel_heads() {
    for (std::size_t i = 0; i < result_.lemma.size(); ++i) {
      const auto [left, right, positive] = result_.lemma[i];
      if (!positive || left->is_lambda() || left == right || left->arity == 0 ||
          bank_.prefix(left, 0) != bank_.prefix(right, 0))
        continue;
      const auto [one, other] = std::ranges::mismatch(left->args(), right->args());
      if (!std::equal(one + 1, left->args().end(), other + 1)) continue;
      Goal stronger = result_.lemma;
      stronger[i] = literal_of(bank_, *one, *other, true);
      if (accept(std::move(stronger))) return true;
    }
    return false;
  }

  // The largest come first.
  std::vector<Part> parts() const {
    std::vector<Part> all;
    std::size_t side = 0;
    for (const Literal& literal : result_.lemma) {
      const std::array both{literal.left, literal.right};
      for (Term whole :
           literal.is_atom() && !is_quantified(literal.left) ? literal.left->args() : Terms(both)) {
        walk(whole, [&](Term term) {
          bank_.meter().tick(2);
          if (term->type->is_bool() || (term->type->is_function() && !term->is_lambda()))
            return true;
          auto known = std::ranges::find(all, term, &Part::term);
          if (known == all.end()) known = all.insert(known, {term, {}});
          known->sides.push_back(side);
          return !term->is_lambda();
        });
        ++side;
      }
    }
    std::ranges::stable_sort(all, std::greater(), [](const Part& part) { return part.term->size; });
    return all;
  }

  // Bit `i` of `chosen` stands for occurrence `i`.
  bool accept_variable_for(Term part, std::uint64_t chosen) {
    Term variable = bank_.variable(result_.values.size(), part->type);
    const auto replaced = [&](const auto& self, Term term) -> Term {
      if (term == part)
        return (std::exchange(chosen, std::rotr(chosen, 1)) & 1) != 0 ? variable : term;
      if (term->is_lambda() || term->size <= part->size) return term;
      return bank_.map_args(term, [&](Term arg) { return self(self, arg); });
    };
    Goal stronger = result_.lemma;
    for (Literal& literal : stronger) {
      literal.left = replaced(replaced, literal.left);
      literal.right = replaced(replaced, literal.right);
    }
    if (!accept(std::move(stronger))) return false;
    Term value = substitute(bank_, part, result_.values);
    result_.values.push_back(value);
    return true;
  }

  bool replace_subterm(bool only_common_calls) {
    return std::ranges::any_of(parts(), [&](const Part& part) {
      const bool is_common_call =
          part.sides.front() != part.sides.back() && program_.function_of(part.term) != nullptr;
      return !part.term->is_variable() && (is_common_call || !only_common_calls) &&
             accept_variable_for(part.term, ~std::uint64_t{0});
    });
  }

  // One, two or three occurrences of a subterm part from the others.
  bool separate() {
    return std::ranges::any_of(parts(), [&](const Part& part) {
      const std::size_t count = std::min(part.sides.size(), kMostOccurrences);
      const auto accept_some = [&](auto... chosen) {
        return sizeof...(chosen) < count &&
               accept_variable_for(part.term, ((std::uint64_t{1} << chosen) | ...));
      };
      for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = i + 1; j < count; ++j) {
          if (part.sides[i] == part.sides[j]) continue;
          if (accept_some(i, j)) return true;
        }
      }
      for (std::size_t i = 0; i < count; ++i) {
        if (accept_some(i)) return true;
        for (std::size_t j = i + 1; j < count && count <= kMostForTriples; ++j) {
          for (std::size_t k = j + 1; k < count; ++k) {
            if (part.sides[i] != part.sides[k] && accept_some(i, j, k)) return true;
          }
        }
      }
      return false;
    });
  }

  TermBank& bank_;
  const Program& program_;
  evaluation::Tester& tester_;
  Generalisation result_;
};

// The goal, and what it becomes if a hypothesis rewrites one side of a literal and is then dropped.
std::vector<Goal> starts_from(TermBank& bank, const Goal& goal) {
  std::vector<Goal> starts{goal};
  for (std::size_t i = 0; i < goal.size(); ++i) {
    if (goal[i].positive || goal[i].is_atom()) continue;
    const Goal others = without(goal, i);
    for (std::size_t site = 0; site < 4 * others.size() && starts.size() < kMostStarts; ++site) {
      Term from = goal[i].side((site & 1) != 0);
      Goal start = others;
      Literal& literal = start[site / 4];
      Term& side = (site & 2) != 0 ? literal.right : literal.left;
      if (!literal.positive || from->arity == 0 || !occurs_in(side, from)) continue;
      side = replace(bank, side, from, goal[i].side((site & 1) == 0));
      starts.push_back(std::move(start));
    }
  }
  return starts;
}

// An induction gets stuck where a call stands in the way of another.
std::size_t nesting_of(const Program& program, const Goal& goal) {
  std::size_t nesting = size_of(goal);
  walk(Literals(goal), [&](Term term) {
    const Function* function = program.function_of(term);
    for (std::size_t i = 0;
         function != nullptr && i < std::min<std::size_t>(term->arity, function->inspects.size());
         ++i)
      nesting += function->inspects[i] && program.function_of(term->arg(i)) != nullptr ? 4 : 0;
    return true;
  });
  return nesting;
}

// So that variants have one digest.
Generalisation renumbered(TermBank& bank, const Generalisation& old) {
  Generalisation result;
  std::vector<Term> numbers(old.values.size());
  const FreeVariables variables(bank, old.lemma);
  for (Term variable : variables.terms()) {
    numbers[variable->index()] = bank.variable(result.values.size(), variable->type);
    result.values.push_back(substitute(bank, variable, old.values));
  }
  result.lemma = substituted(bank, old.lemma, numbers);
  return result;
}

}  // namespace

std::vector<Generalisation> generalise(TermBank& bank, const Program& program,
                                       evaluation::Tester& tester, const Goal& goal) {
  std::vector<Generalisation> found;
  if (goal.empty() || size_of(goal) > kLargestGoal ||
      tester.test(goal) == evaluation::Opinion::kFalse)
    return found;
  const auto add = [&](const Generalisation& candidate) {
    Generalisation plain = renumbered(bank, candidate);
    if (std::ranges::count(found, plain.lemma, &Generalisation::lemma) == 0)
      found.push_back(std::move(plain));
  };
  const std::uint32_t variables = Clause::over(goal).variable_limit;
  if (tester.test(goal) == evaluation::Opinion::kUntestable) {
    Goal bare = goal;
    std::erase_if(bare,
                  [](const Literal& literal) { return !literal.positive && !literal.is_atom(); });
    if (bare.size() < goal.size() && std::ranges::any_of(bare, &Literal::positive))
      add({bare, std::vector<Term>(variables)});
    return found;
  }
  Generaliser cautious(bank, program, tester, goal, variables);
  const Generalisation mild = cautious.mildly();
  add(cautious.fully());
  for (const Goal& start : starts_from(bank, goal)) {
    if (tester.test(start) == evaluation::Opinion::kPlausible)
      add(Generaliser(bank, program, tester, start, variables).fully());
  }
  std::ranges::stable_sort(
      found, {}, [&](const Generalisation& one) { return nesting_of(program, one.lemma); });
  add(mild);
  return found;
}

std::optional<std::pair<std::size_t, bool>> find_solved_variable(const Goal& goal) {
  for (std::size_t i = 0; i < goal.size(); ++i) {
    if (goal[i].positive || goal[i].is_atom()) continue;
    for (const bool is_right : {false, true}) {
      Term variable = goal[i].side(is_right);
      if (variable->is_variable() && !has_variable(goal[i].side(!is_right), variable->index()))
        return std::pair(i, is_right);
    }
  }
  return std::nullopt;
}

Goal eliminate_variable(TermBank& bank, Goal goal, std::pair<std::size_t, bool> solved) {
  const auto [position, is_right] = solved;
  const std::vector<Term> values =
      assignment(goal[position].side(is_right), goal[position].side(!is_right));
  return substituted(bank, without(std::move(goal), position), values);
}

Goal substituted(TermBank& bank, Goal goal, Terms values) {
  for (Literal& literal : goal) {
    literal = literal_of(bank, substitute(bank, literal.left, values),
                         substitute(bank, literal.right, values), literal.positive);
  }
  return goal;
}

}  // namespace pride::induction
