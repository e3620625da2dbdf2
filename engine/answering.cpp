#include "engine/answering.hpp"

#include <deque>

#include "core/text/input_error.hpp"
#include "engine/follow_up.hpp"
#include "engine/questions/calculation.hpp"
#include "engine/questions/exclusion.hpp"
#include "engine/questions/witnesses.hpp"

namespace pride {
namespace {

using Atoms = std::vector<Term>;

struct Guess {
  Term witness;  // the atom as the search had it
  Term value;    // the same once it is calculated
  AnswerTuple tuple;
};
using Guesses = std::vector<Guess>;

Answer answer_of(const Guesses& guesses) {
  Answer answer;
  for (const Guess& guess : guesses) answer.push_back(guess.tuple);
  return answer;
}

// One of its guesses is right, and the proof needs them all.
struct Finding {
  Guesses guesses;
  bool is_named;
  std::vector<Solution> proof;
  FormulaSet used;

  bool is_ideal() const { return is_named && guesses.size() == 1; }
  bool implies(const Finding& other) const {
    return std::ranges::all_of(guesses, [&](const Guess& guess) {
      return std::ranges::count(other.guesses, guess.tuple, &Guess::tuple) > 0;
    });
  }
};

std::unique_ptr<TypedProblem> posed_openly(Goal& goal) {
  goal.question()->pose_openly();
  return goal.type_anew();
}

class Answering {
 public:
  Answering(const Engine& engine, Goal& goal, const Contest& first)
      : engine_(engine),
        goal_(goal),
        question_(*goal.question()),
        follow_up_(engine, first),
        open_(posed_openly(goal)),
        bank_(open_->groundwork.workshop.bank),
        predicate_(open_->signature.find_symbol(kAnswerPredicate).value()),
        world_(world_of(*open_)),
        transcriber_(question_, bank_, world_),
        calculator_(bank_) {
    first_core_.add(first.used());
    for (const InputFormula& formula : open_->problem().formulas) {
      if (goal.admits(formula)) calculator_.learn(formula);
    }
  }

  // A definite answer is excluded from all later searches. Of a disjunctive one, each tuple is
  // excluded in a search of its own.
  void run(Result& result) {
    for (std::deque<Atoms> agenda{Atoms()}; !agenda.empty() && work_allowed() > 0;
         agenda.pop_front()) {
      std::optional<Finding> finding = search(agenda.front());
      if (!finding) continue;
      for (const Guess& guess : finding->guesses) {
        Atoms& own = agenda.emplace_back(agenda.front());
        Atoms& excluded = finding->guesses.size() == 1 ? always_excluded_ : own;
        excluded.insert(excluded.end(), {guess.witness, guess.value});
      }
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
    constexpr int kMostDisappointments = 6;
    const std::size_t wanted = engine_.settings.most_answers;
    const auto ideal = std::ranges::count_if(findings_, &Finding::is_ideal);
    if (std::cmp_greater_equal(ideal, wanted) || disappointments_ >= kMostDisappointments) return 0;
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
    const Atoms witnesses = witnesses_in(contest->refutation(), predicate_, bank_);
    std::optional<Finding> finding = confirm(witnesses, *contest, Naming::kByTerms);
    // A flexible term may have named the value at another world.
    if (finding || world_ == nullptr) return finding;
    return confirm(witnesses, *contest, Naming::kNone);
  }

  enum class Naming : std::uint8_t { kByTerms, kNone };

  std::optional<Finding> confirm(const Atoms& witnesses, const Contest& source, Naming naming) {
    std::vector<const InputFormula*> premises = source.used();
    Guesses guesses;
    for (Term witness : witnesses) {
      Term value = naming == Naming::kNone ? transcriber_.anonymous(witness)
                                           : calculator_.value_of(witness, premises);
      AnswerTuple tuple = transcriber_.tuple_of(value);
      if (std::ranges::count(guesses, tuple, &Guess::tuple) == 0)
        guesses.push_back({witness, value, std::move(tuple)});
    }
    FormulaSet core;
    core.add(premises);
    const Work limit = 4 * (follow_up_.little_work() + source.work());
    while (!guesses.empty()) {
      question_.pose_with(question_.read_answers(answer_list(std::array{answer_of(guesses)}))[0]);
      const std::unique_ptr<TypedProblem> typed = goal_.type_anew();
      const std::unique_ptr<Contest> proof = prove(*typed, core, limit);
      if (proof == nullptr) break;
      core = {};
      core.add(proof->used());
      Guesses needed = used_among(guesses, typed->problem(), core);
      // The proof cites the tuples by their places, so a shorter answer needs a new one.
      if (needed.size() == guesses.size())
        return Finding{guesses, are_named(guesses), proof->result().solutions, std::move(core)};
      guesses = std::move(needed);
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

  Guesses used_among(const Guesses& guesses, const Problem& problem, const FormulaSet& used) const {
    Guesses kept;
    auto guess = guesses.begin();
    for (const InputFormula& formula : problem.formulas) {
      if (!question_.is_answer_file(formula.file)) continue;
      if (used(formula)) kept.push_back(*guess);
      ++guess;
    }
    return kept;
  }

  bool are_named(const Guesses& guesses) const {
    return std::ranges::all_of(guesses, [&](const Guess& guess) {
      return std::ranges::all_of(guess.value->args(),
                                 [&](Term value) { return transcriber_.is_named(value); });
    });
  }

  // The best come first.
  void keep(Finding finding) {
    const bool is_old = std::ranges::any_of(
        findings_, [&](const Finding& known) { return known.implies(finding); });
    disappointments_ = is_old || !finding.is_named ? disappointments_ + 1 : 0;
    if (is_old) return;
    std::erase_if(findings_, [&](const Finding& known) { return finding.implies(known); });
    findings_.push_back(std::move(finding));
    std::ranges::stable_sort(findings_, {}, [](const Finding& each) {
      return std::pair(!each.is_named, each.guesses.size());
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
      result.answers.push_back(answer_of(finding.guesses));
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
  Calculator calculator_;
  FormulaSet first_core_;
  Atoms always_excluded_;
  std::vector<Finding> findings_;
  int disappointments_ = 0;  // the last findings, as far as they were old or unnamed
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
