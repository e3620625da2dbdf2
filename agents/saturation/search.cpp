#include "agents/saturation/search.hpp"

#include "core/calculus/comprehension.hpp"
#include "core/calculus/constraints.hpp"
#include "core/calculus/factoring.hpp"
#include "core/term/theory.hpp"
#include "strategies/literal_selection.hpp"
#include "strategies/precedence.hpp"

namespace pride {
namespace {

// Enough for conclusions to share their work, and few enough to stay in the cache.
constexpr std::size_t kScratchTerms = 2000;
constexpr int kDeepestLevel = 12;
// Types are guessed when nothing else is left to do, or in a small problem after some turns.
constexpr std::size_t kFewPolymorphicClauses = 24;
constexpr std::uint64_t kTurnsBeforeGuessingTypes = 200;

std::unique_ptr<Algebra> algebra_for(TermBank& bank, const Strategy& strategy) {
  if (strategy.arithmetic == Reckoning::kEvaluate || !has_arithmetic(bank.signature()))
    return nullptr;
  return std::make_unique<Algebra>(bank);
}

bool restricts_completely(const Strategy& strategy) {
  return strategy.selection_scope != SelectionScope::kAnySign &&
         strategy.support == Support::kOff && !strategy.prime_overlaps;
}

}  // namespace

Search::Search(Workshop& workshop, const Strategy& strategy, Start start, std::uint64_t seed,
               Notebook* notebook)
    : Search(workshop, strategy, start, take_census(start.clauses, workshop.meter), seed,
             notebook) {}

Search::Search(Workshop& workshop, const Strategy& strategy, Start& start,
               const std::vector<SymbolUse>& census, std::uint64_t seed, Notebook* notebook)
    : workshop_(workshop),
      strategy_(strategy),
      term_order_(make_order(workshop.bank, strategy, census, seed)),
      literal_order_(*term_order_, strategy.predicates_first),
      unifier_(workshop.bank, strategy.unification),
      algebra_(algebra_for(workshop.bank, strategy)),
      inference_{workshop, unifier_, strategy.order == Order::kNone ? nullptr : &literal_order_,
                 algebra_.get()},
      judge_(strategy, census, start.clauses, seed),
      draft_(workshop.recorder),
      clausifier_(workshop, strategy.preprocessing.naming_threshold),
      higher_order_(inference_, strategy),
      cardinality_(workshop),
      simplifier_(workshop, *term_order_, algebra_.get(), strategy),
      overlaps_(workshop.bank, unifier_, strategy),
      conflicts_(workshop.bank),
      passive_(strategy, workshop.meter),
      is_complete_(start.is_whole && restricts_completely(strategy) && !algebra_) {
  if (strategy.turns[queue::kLearned] > 0 || notebook != nullptr)
    guide_.emplace(workshop.bank, strategy, census, start.clauses, notebook);
  if (strategy.splitting) splitter_.emplace(workshop);
  if (algebra_ && strategy.arithmetic == Reckoning::kChain)
    arithmetic_.emplace(inference_, *term_order_, strategy);
  const bool has_support = strategy.support != Support::kOff &&
                           std::ranges::any_of(start.clauses, &InitialClause::in_goal);
  const auto pedigree_of = [&](const InitialClause& clause) {
    return Pedigree::of_input(
        strategy.level_as_age ? std::min<int>(clause.level, kDeepestLevel) : 0, clause.in_goal,
        clause.level);
  };
  for (const InitialClause& clause : start.clauses) {
    const Candidate candidate(clause.step, pedigree_of(clause));
    if (clause.step->clause.type_variable_limit > 0)
      polymorphic_.emplace_back(clause.step, candidate.pedigree());
    if (has_support && !clause.in_goal) {
      axioms_.push_back(candidate);
    } else {
      const bool goes_first =
          strategy.input_first == InputFirst::kAll ||
          (strategy.input_first == InputFirst::kUnits && clause.step->literals().size() == 1);
      passive_.push(candidate,
                    goes_first ? Priorities() : priorities_of(clause.step->literals(), candidate));
    }
  }
  std::ranges::reverse(axioms_);
  for (const InitialClause& guess : start.guesses)
    urgent_.emplace_back(guess.step, pedigree_of(guess).guess());
}

bool Search::advance() {
  newest_ = nullptr;
  if (!axioms_.empty()) {
    const Candidate axiom = axioms_.back();
    axioms_.pop_back();
    process(axiom, Standing::kAxiom);
  } else if (splitter_ && splitter_->is_choice_due()) {
    refutation_ = splitter_->choose();
  } else if (splitter_ && splitter_->has_arrivals()) {
    enqueue_arrivals();
  } else if (!polymorphic_.empty() && polymorphic_.size() <= kFewPolymorphicClauses &&
             processed_ >= kTurnsBeforeGuessingTypes) {
    guess_types();
  } else if (!instances_.empty() && processed_ % 2 == 0) {
    process_instance();
  } else if (const std::optional<Candidate> given = next_given()) {
    process(*given, Standing::kSupport);
  } else {
    return advance_without_given();
  }
  return true;
}

bool Search::advance_without_given() {
  if (!instances_.empty()) {
    process_instance();
  } else if (splitter_ && splitter_->needs_new_choice()) {
    refutation_ = splitter_->choose();
  } else {
    if (polymorphic_.empty()) return false;
    guess_types();
  }
  return true;
}

void Search::guess_types() {
  for (const auto& [clause, pedigree] : std::exchange(polymorphic_, {})) {
    Steps instances;
    cardinality_.instantiate_types(clause, instances);
    for (const Step* instance : instances) instances_.emplace_back(instance, pedigree.child());
  }
}

void Search::process_instance() {
  const Candidate instance = instances_.front();
  instances_.pop_front();
  process(instance, Standing::kInstance);
}

std::optional<Candidate> Search::next_given() {
  if (urgent_.empty()) return passive_.pop();
  const Candidate urgent = urgent_.front();
  urgent_.pop_front();
  return urgent;
}

void Search::process(const Candidate& candidate, Standing standing) {
  const bool is_support = standing != Standing::kAxiom;
  const Step* clause = simplify(candidate, standing);
  if (clause == nullptr) return;
  if (guide_) guide_->note_turn(candidate, clause);
  if (clause->clause.is_false()) {
    refutation_ = clause;
  } else if (clause->literals().empty()) {
    splitter_->add_conflict(clause);
  } else if (!break_down(clause, candidate.pedigree(), is_support)) {
    activate(clause, candidate.pedigree(), is_support);
  }
}

// Null if the candidate is not needed, and then nothing of it stays in memory.
const Step* Search::simplify(const Candidate& candidate, Standing standing) {
  if (candidate.is_orphan() || (splitter_ && !splitter_->hold(candidate.own_assumptions())))
    return nullptr;
  ++processed_;
  const TermBank::Mark terms = workshop_.bank.mark();
  const Arena::Mark steps = workshop_.recorder.mark();
  draft_.start(candidate.derive(inference_));
  const bool is_needed = standing == Standing::kInstance ? simplifier_.tidy(draft_)
                                                         : simplifier_.simplify_fully(draft_);
  if (splitter_) splitter_->suspend(candidate, draft_.borrowed());
  if (is_needed) return draft_.step();
  roll_back(terms);
  workshop_.recorder.roll_back(steps);
  return nullptr;
}

// Whether other clauses now stand in for this one.
bool Search::break_down(const Step* clause, Pedigree pedigree, bool is_support) {
  Steps parts;
  bool is_replaced = false;
  if (is_clausal(clause->literals())) {
    is_complete_ =
        is_complete_ && is_plain_first_order(workshop_.bank.signature(), clause->literals());
    is_replaced = higher_order_.replace(clause, parts) ||
                  (arithmetic_ && arithmetic_->replace(clause, parts)) ||
                  (is_support && split(clause, pedigree));
  } else {
    is_replaced = !strategy_.keep_formulas;
    is_complete_ &= is_replaced;
    higher_order_.unify_equivalences(clause, parts);
    if (strategy_.comprehension && pedigree.from_goal && pedigree.guesses == 0 &&
        clause->rule == Rule::kDropQuantifier) {
      Steps instances;
      comprehend(workshop_, clause, instances);
      enqueue(instances, pedigree.guess());
    }
    if (strategy_.preprocessing.clausify) {
      clausifier_.clausify(clause, parts);
    } else {
      clausifier_.expand(clause, parts);
    }
  }
  if (is_support) {
    enqueue(parts, pedigree);
  } else {
    for (const Step* part : parts) axioms_.emplace_back(part, pedigree);
  }
  return is_replaced;
}

bool Search::split(const Step* clause, Pedigree pedigree) {
  return splitter_ && (splitter_->split(clause, pedigree) ||
                       (strategy_.learn_units && splitter_->learn_unit(clause, pedigree)));
}

void Search::activate(const Step* clause, Pedigree pedigree, bool is_support) {
  workshop_.meter.tick(100);

  ActiveClause& given = active_.emplace_back(clause, inference_.order, pedigree);
  if (!is_support && strategy_.support == Support::kUnordered) {
    given.open_all();
  } else {
    select_literals(
        given, strategy_, [&](const Literal& literal) { return overlaps_.count_partners(literal); },
        arithmetic_ ? &workshop_.bank.signature() : nullptr);
  }
  if (splitter_) splitter_->watch(given);
  is_complete_ = is_complete_ && !cardinality_.may_limit_room(given);
  for (const OrderedClause* victim : simplifier_.add(given)) {
    if (std::exchange(victim->retired, true)) continue;
    (is_support ? urgent_ : axioms_).emplace_back(victim->step, active(victim).pedigree);
  }

  overlaps_.add(given);
  if (strategy_.unit_conflicts) conflicts_.add(given);
  newest_ = &given;
  infer_alone(given, is_support);
  if (is_support) infer_with_others();
}

void Search::infer_alone(const ActiveClause& given, bool is_support) {
  Steps conclusions;
  cardinality_.instantiate_bound(given, conclusions);
  for (const Step* instance : std::exchange(conclusions, {}))
    instances_.emplace_back(instance, given.pedigree.child());
  higher_order_.infer(given, conclusions);
  if (arithmetic_) arithmetic_->add(given, conclusions);
  if (is_support) {
    factor(inference_, given, strategy_.factor_across_signs, conclusions);
    for (std::size_t i = 0; i < given.marks.size(); ++i) {
      if (given.marks[i].eligible) resolve_equality(inference_, given.step, i, conclusions);
    }
  }
  enqueue(conclusions, given.pedigree.child());
  if (!is_support || given.pedigree.guesses >= strategy_.guess_depth) return;
  conclusions.clear();
  higher_order_.guess(given, conclusions);
  enqueue(conclusions, given.pedigree.guess());
}

void Search::infer_with_others() {
  const TermBank::Mark start = workshop_.bank.mark();
  const auto pause = [&] {
    if (workshop_.bank.size() > start.terms + kScratchTerms) roll_back(start);
  };
  overlaps_.find_overlaps(
      [&](const Overlap& overlap, std::size_t solution) {
        if (strategy_.prime_overlaps && !is_prime(overlap)) return;
        draft_.start_unrecorded();
        if (paramodulate(inference_, overlap, draft_.literals)) weigh_draft({overlap, solution});
      },
      pause);
  if (arithmetic_) {
    arithmetic_->find_chains(
        [&](const Overlap& overlap, Cancellation cancellation, std::size_t solution) {
          draft_.start_unrecorded();
          if (chain(inference_, overlap, cancellation, draft_.literals))
            weigh_draft({overlap, cancellation, solution});
        },
        pause);
  }
  roll_back(start);
}

// Otherwise the overlaps with the rule that rewrites inside do the same work.
bool Search::is_prime(const Overlap& overlap) {
  return !simplifier_.can_rewrite_inside(unifier_.substitution().apply(overlap.subterm, kIntoBank));
}

void Search::enqueue(const Step* clause, Pedigree pedigree) {
  const TermBank::Mark start = workshop_.bank.mark();
  draft_.start_unrecorded();
  draft_.literals.assign(clause->literals().begin(), clause->literals().end());
  weigh_draft({clause, pedigree});
  roll_back(start);
}

void Search::enqueue(const Steps& clauses, Pedigree pedigree) {
  for (const Step* clause : clauses) enqueue(clause, pedigree);
}

void Search::weigh_draft(const Candidate& candidate) {
  ++generated_;
  if (!simplifier_.simplify_with_units(draft_)) {
    if (splitter_) splitter_->suspend(candidate, draft_.borrowed());
  } else if (is_urgent(draft_.literals)) {
    urgent_.push_back(candidate);
  } else {
    passive_.push(candidate, priorities_of(draft_.literals, candidate));
  }
}

Priorities Search::priorities_of(Literals literals, const Candidate& candidate) {
  Priorities priorities = judge_.judge(literals, candidate.pedigree());
  if (guide_) priorities[queue::kLearned] = guide_->priority_of(literals, candidate);
  return priorities;
}

bool Search::is_urgent(Literals literals) {
  if (literals.size() > 1)
    return splitter_ && strategy_.split_at_once &&
           std::ranges::all_of(literals, &Literal::is_ground) && is_clausal(literals);
  return literals.empty() || (strategy_.unit_conflicts && conflicts_.refutes(literals[0]));
}

void Search::roll_back(const TermBank::Mark& mark) {
  if (workshop_.bank.size() == mark.terms) return;
  workshop_.bank.roll_back(mark);
  simplifier_.forget_normal_forms();
}

void Search::enqueue_arrivals() {
  const TermBank::Mark start = workshop_.bank.mark();
  for (const Candidate& arrival : splitter_->take_arrivals()) {
    if (arrival.is_orphan() || !splitter_->hold(arrival.own_assumptions())) continue;
    const Arena::Mark steps = workshop_.recorder.mark();
    const Literals literals = arrival.derive(inference_)->literals();
    draft_.start_unrecorded();
    draft_.literals.assign(literals.begin(), literals.end());
    workshop_.recorder.roll_back(steps);
    weigh_draft(arrival);
    roll_back(start);
  }
}

std::size_t Search::bytes() const {
  return active_.size() * (sizeof(ActiveClause) + 32) + passive_.bytes() + simplifier_.bytes() +
         overlaps_.bytes() + conflicts_.bytes() + (splitter_ ? splitter_->bytes() : 0) +
         (arithmetic_ ? arithmetic_->bytes() : 0);
}

}  // namespace pride
