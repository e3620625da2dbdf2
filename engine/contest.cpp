#include "engine/contest.hpp"

#include "agents/team.hpp"
#include "core/check/checker.hpp"
#include "engine/advice.hpp"
#include "engine/mentions.hpp"
#include "engine/solutions.hpp"
#include "guidance/axiom_survey.hpp"
#include "guidance/lessons.hpp"

namespace pride {
namespace {

// Shows a search to the watchdog for as long as it goes on.
class Announcement {
 public:
  Announcement(Run& run, Verdict& verdict, const Scheduler& scheduler) : run_(run) {
    run.enter_search(verdict, scheduler);
  }
  Announcement(const Announcement&) = delete;
  Announcement& operator=(const Announcement&) = delete;
  ~Announcement() { run_.leave_search(); }

 private:
  Run& run_;
};

}  // namespace

Problem part_of(const Problem& whole, FormulaTest is_wanted) {
  Problem part{whole.files, {}};
  for (const InputFormula& formula : whole.formulas) {
    if (is_wanted(formula) || whole.is_from_embedding(formula)) part.formulas.push_back(formula);
  }
  return part;
}

Contest::Contest(const Engine& engine, TypedProblem& typed)
    : engine_(engine),
      typed_(typed),
      blackboard_(typed.groundwork, typed.problem(), verdict_),
      scanner_(typed.features) {}

Contest::Contest(const Engine& engine, TypedProblem& typed, Problem formulas)
    : engine_(engine),
      typed_(typed),
      formulas_(std::move(formulas)),
      blackboard_(typed.signature, *formulas_, verdict_) {}

void Contest::verify() {
  verdict_.examine_refutations([this](const Outcome& claim) {
    const std::vector<AgentRow> agents = engine_.run.agents();
    return verify_proof(typed_.syntax(),
                        print_refutation(ProofFormat::kTstp, claim.refutation, typed_, agents).text,
                        agents[claim.winner.value()].report.name, verdict_, engine_.listener);
  });
}

void Contest::keep_lessons() {
  lessons_ = std::make_shared<Lessons>();
  blackboard_.lessons = lessons_.get();
}

std::string Contest::lessons_on_axioms() {
  const std::vector<Member>& members = engine_.settings.portfolio.members;
  return blackboard_.rankings.lessons(
      Guide::or_built_in(members.empty() ? nullptr : members[0].strategy.guide),
      verdict_.stop_flag());
}

std::string Contest::lessons_of_proof() const {
  std::vector<Lessons::Formula> premises;
  for (const InputFormula* formula : used()) {
    if (formula->role != Role::kConjecture && formula->role != Role::kNegatedConjecture)
      premises.push_back({lesson_key(formula), shape_of(formula->formula)});
  }
  return lessons_->of_proof(outcome_.winner.value(), shape_of_goal(blackboard_.statements),
                            premises);
}

bool Contest::run(Work limit) {
  Run& run = engine_.run;
  Limits limits = run.limits.search;
  limits.work = limit;
  scheduler_.emplace(verdict_, limits, [&run] { return run.gauge.resident_bytes(); });
  scheduler_->observe([this](const Slice& slice) { engine_.listener.note_slice(slice); });
  if (engine_.settings.proof != ProofFormat::kNone) verdict_.prefer_models();
  features_ = scanner_.scan(blackboard_.statements);
  const Announcement announcement(run, verdict_, *scheduler_);
  enlist(engine_.settings.portfolio, engine_.settings.seed, blackboard_, *scheduler_, &run.provers,
         scanner_);
  scheduler_->run();
  agents_ = run.agents();
  outcome_ = verdict_.outcome().value();
  return outcome_.kind == Outcome::Kind::kRefuted;
}

Work Contest::work() const {
  Work work = 0;
  for (const AgentRow& agent : agents_) work += agent.report.statistics.work;
  return work;
}

std::vector<const InputFormula*> Contest::used() const {
  std::vector<const InputFormula*> used;
  for (const Step* step : derivation_of(refutation())) {
    if (step->input != nullptr && !problem().is_from_embedding(*step->input))
      used.push_back(step->input);
  }
  add_mentions(refutation(), typed_, used);
  return used;
}

Result Contest::result() const {
  const ProofFormat format = engine_.settings.proof;
  Result result{status()};
  if (format != ProofFormat::kNone && refutation() != nullptr)
    result.solutions.push_back(print_refutation(format, refutation(), typed_, agents_));
  if (format != ProofFormat::kNone && outcome_.model != nullptr)
    result.solutions.push_back(print_model(format, *outcome_.model, problem(), typed_));
  result.features = features_;
  result.agents = agents_;
  const std::optional<Interruption> interruption = engine_.run.interruption();
  if (outcome_.winner) {
    result.winner = agents_[*outcome_.winner].report.name;
  } else if (interruption) {
    result.stopped_by = interruption->cause;
  }
  result.advice = advice_on(outcome_, result, engine_.settings, typed_.signature);
  if (const std::string remark = blackboard_.subgoals.remark(); !outcome_.winner && !remark.empty())
    result.advice = remark;
  result.has_term_model = outcome_.model != nullptr && outcome_.model->is_of_terms;
  return result;
}

Status Contest::status() const {
  const bool has_conjecture =
      std::ranges::count(problem().formulas, Role::kConjecture, &InputFormula::role) > 0;
  switch (outcome_.kind) {
    case Outcome::Kind::kRefuted: break;
    case Outcome::Kind::kSatisfiable:
      return has_conjecture ? Status::kCounterSatisfiable : Status::kSatisfiable;
    case Outcome::Kind::kExhausted: return Status::kGaveUp;
    case Outcome::Kind::kOutOfTime: return Status::kTimeout;
    case Outcome::Kind::kOutOfWork: return Status::kResourceOut;
    case Outcome::Kind::kOutOfMemory: return Status::kMemoryOut;
  }
  if (!has_conjecture) return Status::kUnsatisfiable;
  const bool uses_conjecture =
      std::ranges::count(derivation_of(refutation()), Rule::kNegateConjecture, &Step::rule) > 0;
  return uses_conjecture ? Status::kTheorem : Status::kContradictoryAxioms;
}

bool verify_proof(const SyntaxTree& problem, std::string_view proof, std::string_view agent,
                  const Verdict& verdict, Listener& listener) {
  const std::optional<Flaw> flaw = check_proof(problem, proof, verdict.stop_flag());
  if (flaw) {
    listener.raise_alarm("the proof of agent " + mention(agent) +
                         " fails verification, so the search goes on without it\n" + flaw->message);
  }
  return !flaw;
}

}  // namespace pride
