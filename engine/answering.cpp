#include "engine/answering.hpp"

#include <deque>

#include "core/text/input_error.hpp"
#include "engine/follow_up.hpp"
#include "engine/questions/exclusion.hpp"
#include "engine/questions/witnesses.hpp"

namespace pride {
namespace {

using Atoms = std::vector<Term>;

struct Finding {
  Answer answer;
  Atoms atoms;
  bool is_named;
  std::vector<Solution> proof;
  FormulaSet used;

  bool is_ideal() const { return is_named && answer.size() == 1; }
  bool implies(const Finding& other) const {
    return std::ranges::all_of(answer, [&](const AnswerTuple& tuple) {
      return std::ranges::count(other.answer, tuple) > 0;
    });
  }
};

class Answering {
 public:
  Answering(const Engine& engine, Goal& goal, const Contest& first)
      : engine_(engine),
        goal_(goal),
        question_(*goal.question()),
        follow_up_(engine, first),
        open_((question_.pose_openly(), goal.type_anew())),
        bank_(open_->groundwork.workshop.bank),
        predicate_(open_->signature.find_symbol(kAnswerPredicate).value()),
        world_(world_of(*open_)),
        transcriber_(question_, bank_, world_) {
    first_core_.add(first.used());
  }

  // A definite answer is excluded from all later searches. Of a disjunctive one, each tuple is
  // excluded in a search of its own.
  void run(Result& result) {
    std::deque<Atoms> agenda{{}};
    for (; !agenda.empty() && work_allowed() > 0; agenda.pop_front()) {
      std::optional<Finding> finding = search(agenda.front());
      if (!finding || std::ranges::any_of(
                          findings_, [&](const Finding& known) { return known.implies(*finding); }))
        continue;
      for (Term atom : finding->atoms) {
        Atoms& excluded =
            finding->atoms.size() == 1 ? always_excluded_ : agenda.emplace_back(agenda.front());
        excluded.push_back(atom);
      }
      if (finding->atoms.size() == 1) agenda.push_back(agenda.front());
      keep(std::move(*finding));
      report(result);
      engine_.listener.hold(result);
    }
  }

 private:
  static Type world_of(TypedProblem& typed) {
    const std::optional<ConstructorId> id = typed.signature.find_constructor(typed.worlds.world);
    return id ? typed.signature.types().construct(*id) : nullptr;
  }

  // Any amount while answers are missing, and a little to improve on those that are not ideal.
  Work work_allowed() {
    constexpr int kMostUnnamed = 4;
    const std::size_t wanted = engine_.settings.most_answers;
    if (std::cmp_greater_equal(std::ranges::count_if(findings_, &Finding::is_ideal), wanted))
      return 0;
    const auto named = std::ranges::count_if(findings_, &Finding::is_named);
    const auto unnamed = std::ssize(findings_) - named;
    if (unnamed >= kMostUnnamed) return 0;
    if (findings_.size() < wanted) return kUnlimitedWork;
    if (!end_) end_ = follow_up_.spent() + follow_up_.little_work();
    return *end_ - std::min(*end_, follow_up_.spent());
  }

  std::optional<Finding> search(Atoms excluded) {
    std::ranges::copy(always_excluded_, std::back_inserter(excluded));
    Problem problem = part_of(open_->problem(), [&](const InputFormula& formula) {
      return formula.role == Role::kConjecture ||
             (excluded.empty() ? first_core_(formula) : goal_.admits(formula));
    });
    for (Term axiom : axioms_excluding(excluded, predicate_, transcriber_, bank_, world_))
      problem.formulas.push_back({"", Role::kAxiom, Dialect::kThf, 0, axiom});
    const auto contest =
        follow_up_.refute(*open_, std::move(problem), work_allowed(), FollowUp::Formulas::kMadeUp);
    if (contest == nullptr) return std::nullopt;
    return confirm(witnesses_in(contest->refutation(), predicate_, bank_), *contest);
  }

  // Keeps the tuples that a proof needs.
  std::optional<Finding> confirm(const Atoms& guesses, const Contest& source) {
    Atoms atoms;
    Answer tuples;
    for (Term atom : guesses) {
      AnswerTuple tuple = transcriber_.tuple_of(atom);
      if (std::ranges::count(tuples, tuple) > 0) continue;
      atoms.push_back(atom);
      tuples.push_back(std::move(tuple));
    }
    FormulaSet core;
    core.add(source.used());
    const Work limit = 4 * (follow_up_.little_work() + source.work());
    while (!tuples.empty()) {
      question_.pose_with(question_.read_answers(answer_list({&tuples, 1}))[0]);
      const std::unique_ptr<TypedProblem> typed = goal_.type_anew();
      const std::unique_ptr<Contest> proof = prove(*typed, core, limit);
      if (proof == nullptr) break;
      core = {};
      core.add(proof->used());
      const std::size_t before = tuples.size();
      drop_unused(typed->problem(), core, atoms, tuples);
      // The proof cites the tuples by their places, so a shorter answer needs a new one.
      if (tuples.size() == before) return finding_of(std::move(tuples), atoms, *proof);
    }
    return std::nullopt;
  }

  std::unique_ptr<Contest> prove(TypedProblem& typed, const FormulaSet& core, Work limit) {
    const auto is_tuple = [&](const InputFormula& formula) {
      return question_.is_answer_file(formula.file);
    };
    Problem problem = part_of(typed.problem(), [&](const InputFormula& formula) {
      return formula.role == Role::kConjecture || is_tuple(formula) || core(formula);
    });
    const bool is_disjunctive = std::ranges::count_if(problem.formulas, is_tuple) > 1;
    std::unique_ptr<Contest> proof = follow_up_.refute(typed, std::move(problem), limit);
    if (proof == nullptr) return nullptr;
    std::unique_ptr<Contest> smaller =
        follow_up_.trim(typed, *proof, [&](const InputFormula& formula) {
          return is_tuple(formula) ? is_disjunctive : engine_.settings.finds_core;
        });
    return smaller == nullptr ? std::move(proof) : std::move(smaller);
  }

  void drop_unused(const Problem& problem, const FormulaSet& used, Atoms& atoms,
                   Answer& tuples) const {
    std::ptrdiff_t position = 0;
    for (const InputFormula& formula : problem.formulas) {
      if (!question_.is_answer_file(formula.file)) continue;
      if (used(formula)) {
        ++position;
      } else {
        atoms.erase(atoms.begin() + position);
        tuples.erase(tuples.begin() + position);
      }
    }
  }

  Finding finding_of(Answer tuples, const Atoms& atoms, const Contest& proof) const {
    const auto is_named = [&](Term atom) {
      return std::ranges::all_of(atom->args(),
                                 [&](Term value) { return transcriber_.is_named(value); });
    };
    Finding finding{std::move(tuples),
                    atoms,
                    std::ranges::all_of(atoms, is_named),
                    proof.result().solutions,
                    {}};
    finding.used.add(proof.used());
    return finding;
  }

  // The best come first.
  void keep(Finding finding) {
    std::erase_if(findings_, [&](const Finding& known) { return finding.implies(known); });
    findings_.push_back(std::move(finding));
    std::ranges::stable_sort(findings_, {}, [](const Finding& each) {
      return std::pair(!each.is_named, each.answer.size());
    });
  }

  void report(Result& result) const {
    result.answers.clear();
    result.solutions.clear();
    FormulaSet used;
    for (const Finding& finding : findings_) {
      if (result.answers.size() == engine_.settings.most_answers ||
          finding.is_named != findings_[0].is_named)
        break;
      result.answers.push_back(finding.answer);
      std::ranges::copy(finding.proof, std::back_inserter(result.solutions));
      used.add(finding.used);
    }
    if (result.used) result.used = used.names_in(open_->problem());
  }

  const Engine& engine_;
  Goal& goal_;
  Question& question_;
  FollowUp follow_up_;
  std::unique_ptr<TypedProblem> open_;
  TermBank& bank_;
  SymbolId predicate_;
  Type world_;
  Transcriber transcriber_;
  FormulaSet first_core_;
  Atoms always_excluded_;
  std::vector<Finding> findings_;
  std::optional<Work> end_;
};

}  // namespace

void find_answers(const Engine& engine, Goal& goal, const Contest& first, Result& result) {
  if (result.status == Status::kContradictoryAxioms) {
    result.advice =
        "the axioms contradict each other, so anything is an answer; try --core to see which";
    return;
  }
  engine.listener.enter_phase("finding answers");
  try {
    Answering(engine, goal, first).run(result);
  } catch (const InputError& error) {
    engine.listener.warn(std::string("an answer cannot be written down: ") + error.what());
  }
  if (!result.answers.empty()) return;
  // A later search checks its proofs against the syntax.
  goal.question()->pose_without_answers();
  goal.type_anew();
  result.advice =
      "the proof shows that there is an answer, but none could be read off it; try another --seed";
}

}  // namespace pride
