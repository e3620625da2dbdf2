#include "agents/instantiation/schema.hpp"

#include <bit>
#include <set>
#include <tuple>

#include "core/arithmetic/projection.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostPatterns = 48;
constexpr std::size_t kMostTriggers = 12;

// By position among the schema's variables. Those beyond the last bit are always enumerated.
using VariableSet = std::uint64_t;
constexpr std::size_t kBits = std::numeric_limits<VariableSet>::digits;

class TriggerChoice {
 public:
  TriggerChoice(Algebra& algebra, Schema& schema)
      : algebra_(algebra), bank_(algebra.bank()), schema_(schema), variables_(schema.variables) {
    schema.variables = FreeVariables(bank_, schema.step->literals()).terms();
    schema.variable_limit = schema.step->clause.variable_limit;
    for (const Literal& literal : schema.step->literals()) {
      collect_formula(formula_of(bank_, literal), false);
      if (algebra.is_comparison(literal)) note_solvable(algebra.constraint_of(literal).polynomial);
    }
  }

  void choose() {
    std::ranges::stable_sort(options_, {}, &Option::rank);
    for (std::size_t first = 0; first < options_.size() && covers_.size() < kMostTriggers; ++first)
      add_cover_from(first);
    if (solvable_ != 0) add_trigger({}, solvable_);
    add_trigger({}, 0);
  }

 private:
  // From the likeliest to match a term that matters to the least likely.
  enum Rank : std::uint8_t { kAtom, kTerm, kDisequation, kWithWitness, kFormula, kFlex };
  struct Option {
    Pattern pattern;
    VariableSet covered;
    Rank rank;
  };

  static std::optional<bool> opposite(std::optional<bool> truth) {
    return truth ? std::optional(!*truth) : truth;
  }

  // An instance is of use where it fails, and it does if `formula` has this truth value.
  void collect_formula(Term formula, std::optional<bool> truth) {
    if (formula->is_ground()) return;
    if (is_negation(formula)) return collect_formula(formula->arg(0), opposite(truth));
    if (is_quantified(formula)) {
      consider({formula, truth}, kFormula);
      Term predicate = formula->arg(0);
      Term wildcard = bank_.variable(schema_.variable_limit++, predicate->type->domain());
      return collect_formula(bank_.apply(predicate, wildcard), truth);
    }
    if (is_junction(formula) || is_equivalence(formula)) {
      if (is_equivalence(formula)) truth.reset();
      collect_formula(formula->arg(0),
                      formula->has_head(logic::kImplies) ? opposite(truth) : truth);
      return collect_formula(formula->arg(1), truth);
    }
    if (!is_equation(formula)) {
      consider({formula, truth}, kAtom);
    } else if (truth != true && !is_numeric(formula->arg(0)->type)) {
      consider({formula, false}, kDisequation);
    }
    for (Term arg : formula->args()) collect_term(arg);
  }

  void collect_term(Term whole) {
    walk(whole, [&](Term term) {
      if (term->is_closed() && !term->type->is_function()) consider({term, std::nullopt}, kTerm);
      return !term->is_ground();
    });
  }

  void note_solvable(const Polynomial& polynomial) {
    if (!is_solvable(polynomial)) return;
    for (std::size_t i = 0; i < std::min(kBits, variables_.size()); ++i)
      solvable_ |= VariableSet{polynomial.has(variables_[i])} << i;
  }

  // The same sum or comparison can be written in too many ways for matching to find it.
  bool is_linear(Term term) {
    const Operation operation = algebra_.operation_of(term);
    if (operation == Operation::kProduct)
      return term->arg(0)->is_ground() || term->arg(1)->is_ground();
    return algebra_.is_linear(term) || operation == Operation::kIsInt;
  }

  void consider(const Pattern& pattern, Rank rank) {
    Term term = pattern.term;
    bank_.meter().tick(4 + options_.size() / 4);
    if (term->is_ground() || term->is_variable() || is_linear(term) ||
        options_.size() == kMostPatterns)
      return;
    for (Option& known : options_) {
      if (known.pattern.term != term) continue;
      if (known.pattern.truth != pattern.truth) known.pattern.truth.reset();
      return;
    }
    bank_.meter().tick(Work{term->size} * 2);
    VariableSet covered = 0;
    for (std::size_t i = 0; i < std::min(kBits, variables_.size()); ++i)
      covered |= VariableSet{has_variable(term, variables_[i]->index())} << i;
    if (has_own_witness(term)) rank = std::max(rank, kWithWitness);
    if (covered != 0) options_.push_back({pattern, covered, term->is_flex() ? kFlex : rank});
  }

  // Such a term is seldom on the branch before the instance is.
  bool has_own_witness(Term pattern) const {
    bool found = false;
    walk(pattern, [&](Term term) {
      found |= term->has_symbol_head() && !term->is_ground() &&
               bank_.signature().symbol(term->index()).origin == Origin::kSkolem;
      return !found && !term->is_ground();
    });
    return found;
  }

  void add_cover_from(std::size_t first) {
    std::vector<std::size_t> cover{first};
    VariableSet covered = options_[first].covered;
    const auto worth = [&](const Option& option) {
      const int gain = std::popcount(option.covered & ~covered);
      const bool is_joined = (option.covered & covered) != 0;
      return std::tuple(gain > 0 && option.rank != kWithWitness, option.rank != kFlex,
                        option.rank < kDisequation, gain, is_joined);
    };
    for (;;) {
      bank_.meter().tick(options_.size());
      const auto best = std::ranges::max_element(options_, {}, worth);
      if (!std::get<0>(worth(*best))) break;
      cover.push_back(best - options_.begin());
      covered |= best->covered;
    }
    if (covers_.emplace(cover.begin(), cover.end()).second) add_trigger(cover, solvable_);
  }

  // A flex pattern comes after the values of its arguments, which it then abstracts.
  void add_trigger(const std::vector<std::size_t>& cover, VariableSet solved) {
    Trigger trigger;
    Trigger flexes;
    VariableSet covered = solved;
    std::set<std::uint32_t> heads;
    for (const std::size_t position : cover) {
      const Option& option = options_[position];
      (option.rank == kFlex ? flexes : trigger).push_back(option.pattern);
      if (option.rank == kFlex) {
        heads.insert(option.pattern.term->index());
      } else {
        covered |= option.covered;
      }
    }
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      if ((i >= kBits || (covered >> i & 1) == 0) && !heads.contains(variables_[i]->index()))
        trigger.push_back({variables_[i], std::nullopt});
    }
    trigger.insert(trigger.end(), flexes.begin(), flexes.end());
    note_completed_literals(trigger);
    schema_.triggers.push_back(std::move(trigger));
  }

  void note_completed_literals(Trigger& trigger) const {
    for (const Literal& literal : schema_.step->literals()) {
      std::uint32_t missing = literal.left->variable_mask | literal.right->variable_mask;
      for (Pattern& pattern : trigger) {
        if (missing == 0) {
          pattern.completed.push_back(literal);
          break;
        }
        missing &= ~pattern.term->variable_mask;
      }
    }
  }

  Algebra& algebra_;
  TermBank& bank_;
  Schema& schema_;
  const std::vector<Term>& variables_;
  VariableSet solvable_ = 0;
  std::vector<Option> options_;
  std::set<std::set<std::size_t>> covers_;
};

}  // namespace

void choose_triggers(Algebra& algebra, Schema& schema) { TriggerChoice(algebra, schema).choose(); }

}  // namespace pride
