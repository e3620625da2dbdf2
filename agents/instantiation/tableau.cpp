#include "agents/instantiation/tableau.hpp"

namespace pride {
namespace {

constexpr std::uint16_t kFarthest = 8;
constexpr int kMostIdleRounds = 200;
// Case splits on numbers need not end, so they must let instances have a turn.
constexpr int kMostSplittingRounds = 4;
constexpr Work kMostEffort = 2'000'000;

}  // namespace

Tableau::Tableau(Workshop& workshop, const Strategy& strategy, const Start& start,
                 std::uint64_t seed, Notebook* notebook)
    : workshop_(workshop),
      setting_(strategy.instantiation),
      algebra_(workshop.bank),
      ground_(workshop),
      branch_(workshop.bank),
      arithmetic_(workshop, algebra_, ground_, branch_, seed),
      pool_(workshop, algebra_, branch_, seed),
      expander_(workshop, algebra_, strategy, ground_, pool_),
      guide_(strategy, pool_, workshop.meter, notebook),
      proposals_(algebra_, branch_, arithmetic_.values(), pool_, guide_, setting_),
      round_start_(workshop.meter.work()),
      effort_(setting_.matching_effort) {
  if (setting_.eager_theories) ground_.consult(theories_.emplace(algebra_, ground_));
  for (const bool in_goal : {true, false}) {
    for (const InitialClause& clause : start.clauses) {
      if (clause.in_goal != in_goal) continue;
      expander_.add({clause.step, GroundClauses::kEveryBranch,
                     static_cast<Generation>(in_goal ? 0 : 1), std::min(clause.level, kFarthest)});
    }
  }
  for (const InitialClause& guess : start.guesses)
    expander_.add({guess.step, GroundClauses::kEveryBranch, 2, std::min(guess.level, kFarthest)});
}

void Tableau::suggest(Term term) { pool_.note(term, 2); }

void Tableau::add_lemma(const Step* clause) {
  expander_.add({clause, GroundClauses::kEveryBranch, 2, 1});
}

bool Tableau::advance() {
  if (!next_schema_) return expander_.advance() || choose_branch();
  std::deque<Schema>& schemas = expander_.schemas();
  if (*next_schema_ == schemas.size()) return extend_branch();
  Schema& schema = schemas[(*next_schema_)++];
  workshop_.meter.tick();
  // Old instances are matched again before any new one.
  constexpr Work kEffortPerInstance = 60;
  if (ground_.is_on_branch(schema.guard))
    proposals_.find_instances(schema, effort_ + kEffortPerInstance * schema.instances);
  return true;
}

bool Tableau::choose_branch() {
  arithmetic_.prepare();
  switch (ground_.solve()) {
    case SatSolver::Answer::kUnfinished: return true;
    case SatSolver::Answer::kUnsatisfiable: refutation_ = ground_.refutation(); return false;
    case SatSolver::Answer::kSatisfiable: break;
  }
  read_branch();
  if (close_branch() || !settle_numbers()) return true;
  ++rounds_;
  branch_.index();
  pool_.start_round(setting_.guesses);
  proposals_.start_round();
  proposals_.find_comparisons(effort_ + 10 * branch_.size());
  next_schema_ = 0;
  return true;
}

void Tableau::read_branch() {
  TermBank& bank = workshop_.bank;
  ground_.start_branch();
  branch_.clear();
  std::vector<Congruence::Merge> merges{{Congruence::kTrue, Congruence::kTrue, 0}};
  Congruence::Node decided = Congruence::kTrue;
  // The branch grows by the formulas that stand as arguments.
  for (std::size_t i = 0; i < ground_.branch().size(); ++i) {
    const Claim claim = ground_.branch()[i];
    const Literal atom = ground_.literal_of(std::abs(claim));
    const Congruence::Node whole = branch_.add(formula_of(bank, atom));
    merges.push_back({whole, Congruence::truth_value(claim > 0), claim});
    if (claim > 0 && !atom.is_atom() && !atom.left->type->is_bool())
      merges.push_back({branch_.node_of(atom.left), branch_.node_of(atom.right), claim});
    while (decided + 1 < branch_.size()) {
      Term term = branch_.term(++decided);
      ground_.meet(term);
      if (decided == whole || !term->type->is_bool()) continue;
      const Claim holds = ground_.claim_of(literal_of(bank, term));
      const Claim reason = ground_.decide(holds);
      merges.push_back({decided, Congruence::truth_value(reason == holds), reason});
    }
  }
  // Truth values come last, so that each atom clashes once at most.
  for (const bool are_truths : {false, true}) {
    for (const Congruence::Merge& merge : merges) {
      if ((merge.second <= Congruence::kTrue) == are_truths) branch_.merge(merge);
    }
  }
}

bool Tableau::close_branch() {
  const std::size_t before = ground_.size();
  std::vector<Claim> reasons;
  for (const Congruence::Merge& clash : branch_.clashes()) {
    branch_.explain(clash, reasons);
    refute(Rule::kMating, reasons);
  }
  workshop_.meter.tick(ground_.branch().size());
  for (const Claim claim : ground_.branch()) {
    const Literal literal = ground_.literal_of(claim);
    if (literal.positive || literal.is_atom() || literal.left->type->is_bool()) continue;
    const Congruence::Node left = branch_.node_of(literal.left);
    const Congruence::Node right = branch_.node_of(literal.right);
    if (branch_.leader(left) != branch_.leader(right)) continue;
    reasons = {claim};
    branch_.explain(left, right, reasons);
    refute(Rule::kConfrontation, reasons);
  }
  return ground_.size() > before;
}

// Uses up the reasons, which cannot all hold.
void Tableau::refute(Rule rule, std::vector<Claim>& reasons) {
  arithmetic_.claim_assumptions(reasons);
  ground_.add_conflict(rule, std::exchange(reasons, {}));
}

// Whether the branch is worth searching for instances.
bool Tableau::settle_numbers() {
  const std::size_t before = ground_.size();
  if (!arithmetic_.find_numbers()) return true;
  arithmetic_.find_conflicts();
  if (ground_.size() > before) return false;
  arithmetic_.choose_values();
  if (ground_.size() == before) {
    arithmetic_.merge_arguments();
    close_branch();
  }
  if (ground_.size() > before && ++splitting_rounds_ < kMostSplittingRounds) return false;
  splitting_rounds_ = 0;
  arithmetic_.merge_other_numbers();
  arithmetic_.refine_products(setting_.product_lemmas);
  if (ground_.size() > before) idle_rounds_ = 0;
  return true;
}

// A round that was dear must bring in more.
bool Tableau::extend_branch() {
  next_schema_.reset();
  const Work spent = workshop_.meter.work() - std::exchange(round_start_, workshop_.meter.work());
  const std::size_t wanted = 1 + spent / setting_.work_per_instance;
  const std::span<const Proposal> best = proposals_.take_best(wanted);
  if (best.size() < wanted && proposals_.is_partial()) effort_ = std::min(2 * effort_, kMostEffort);
  for (const auto& [key, cost, score, generation, schema, values] : best) {
    if (schema == nullptr) {
      expander_.add({workshop_.excluded_middle({values[0], values[1], true}),
                     GroundClauses::kEveryBranch, generation});
      continue;
    }
    ++schema->instances;
    const Step* instance = workshop_.instantiate(Rule::kInstantiate, schema->step, values);
    guide_.note_instance(key, instance);
    expander_.add({instance, schema->guard, generation, schema->distance});
  }
  idle_rounds_ = best.empty() ? idle_rounds_ + 1 : 0;
  return idle_rounds_ < kMostIdleRounds;
}

std::size_t Tableau::bytes() const {
  return ground_.bytes() + branch_.bytes() + pool_.bytes() + expander_.bytes() +
         proposals_.bytes() + arithmetic_.bytes() + (theories_ ? theories_->bytes() : 0);
}

}  // namespace pride
