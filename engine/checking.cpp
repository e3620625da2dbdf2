#include "engine/checking.hpp"

#include <algorithm>
#include <map>

#include "core/check/checker.hpp"
#include "core/check/model_checker.hpp"
#include "core/check/term_model.hpp"
#include "core/dependent/embedding.hpp"
#include "core/kripke/kripke_checker.hpp"
#include "core/logics/embedding.hpp"
#include "core/logics/logic.hpp"
#include "core/proof/rule.hpp"
#include "core/specification/logic_option.hpp"
#include "core/text/input_error.hpp"
#include "core/tptp/loader.hpp"
#include "engine/claims.hpp"
#include "engine/questions/question.hpp"
#include "engine/script_solution.hpp"

namespace pride {
namespace {

using StatementList = std::vector<Statement>;

bool denies_conjecture(const Statement& step) {
  Syntax source = step.source;
  return source != nullptr && source->is_word("inference") && source->arity > 0 &&
         source->child(0)->is_word(name_of(Rule::kNegateConjecture));
}

class SolutionChecker {
 public:
  SolutionChecker(const Engine& engine, SyntaxTree& problem, const Reading& reading,
                  SyntaxTree& solution)
      : engine_(engine),
        problem_(problem),
        logic_(reading.logic),
        solution_(solution),
        steps_(solution.statements()) {}

  Result check(const Claim& claim, StatementList statements) {
    problem_.statements() = std::move(statements);
    const std::optional<Flaw> flaw = flaw_in(claim);
    if (!flaw) return {Status::kVerified};
    return {flaw->is_trusted ? Status::kNotVerified : Status::kFailedVerified, flaw->message};
  }

 private:
  std::optional<Flaw> flaw_in(const Claim& claim) {
    has_conjecture_ = std::ranges::any_of(problem_.statements(), is_conjecture);
    Meter meter(engine_.run.stop_flag());
    const auto erased = dependent::erase_dependent_types(problem_, logic_, meter);
    is_erased_ = erased.has_value();
    if (erased) return flaw_in_erased(claim, *erased);
    std::optional<Question> question = Question::in(problem_, !logic_.empty());
    if (claim.answers.empty()) {
      if (question) question->pose_without_answers();
      return flaw_in_block(claim, claim.text);
    }
    if (!question) return flaw_at(claim.answers, "the problem asks no question");
    try {
      return flaw_in_answers(claim, *question);
    } catch (const InputError& error) {
      Flaw flaw = flaw_at(claim.answers, "these are no answers to the question");
      flaw.message.append("\n").append(error.what());
      return flaw;
    }
  }

  // The proof or the model comes first, and then a proof for each obligation in its order.
  std::optional<Flaw> flaw_in_erased(const Claim& claim, const dependent::Erased& erased) {
    if (!claim.answers.empty()) return flaw_at(claim.answers, "the problem asks no question");
    if (claim.blocks.size() > erased.obligations.size() + 1)
      return flaw_at(claim.blocks.back(), "there are more proofs than obligations");
    problem_.statements() = erased.statements;
    std::optional<Flaw> gap = flaw_in_block(claim, claim.blocks[0]);
    if (gap && !gap->is_trusted) return gap;
    for (std::size_t i = 0; i < erased.obligations.size(); ++i) {
      const dependent::Obligation& obligation = erased.obligations[i];
      if (i + 1 == claim.blocks.size())
        return Flaw{"", obligation.describe(problem_, ", which has no proof here"), true};
      problem_.statements() = erased.problem_of(obligation);
      select_steps(claim.blocks[i + 1]);
      std::optional<Flaw> flaw = check_proof(problem_, solution_, engine_.run.stop_flag());
      if (flaw && !flaw->is_trusted) return flaw;
      if (flaw) gap = std::move(flaw);
    }
    return gap;
  }

  // Each answer has a proof of its own.
  std::optional<Flaw> flaw_in_answers(const Claim& claim, Question& question) {
    const Syntaxes answers = question.read_answers(claim.answers);
    if (answers.size() != claim.blocks.size())
      return flaw_at(claim.answers, "there must be one proof for each answer");
    std::optional<Flaw> gap;
    for (std::size_t i = 0; i < answers.size(); ++i) {
      question.pose_with(answers[i]);
      std::optional<Flaw> flaw = flaw_in_block(claim, claim.blocks[i]);
      if (is_model(solution_)) return flaw_at(claim.answers, "a model supports no answer");
      if (flaw && !flaw->is_trusted) return flaw;
      if (flaw) gap = std::move(flaw);
    }
    return gap;
  }

  std::optional<Flaw> flaw_in_block(const Claim& claim, std::string_view block) {
    select_steps(block);
    if (solution_.statements().empty()) {
      Flaw gap = flaw_at(block, "no proof or model comes with this");
      gap.is_trusted = true;
      return gap;
    }
    std::optional<Flaw> flaw = flaw_in_formulas();
    if ((flaw && !flaw->is_trusted) || claim.status.empty()) return flaw;
    const std::vector<Status> shown = statuses_shown();
    const auto is_claimed = [&](Status status) { return name_of(status) == claim.status; };
    if (std::ranges::any_of(shown, is_claimed)) return flaw;
    return flaw_at(claim.status, "the status line says " + mention(claim.status) +
                                     ", but the solution shows " + mention(name_of(shown[0])));
  }

  // A step that the solution includes from another file goes with the one before it.
  void select_steps(std::string_view block) {
    const Source& file = solution_.file(0);
    Location place = file.text().data();
    solution_.statements().clear();
    for (const Statement& step : steps_) {
      if (file.contains(step.name->at)) place = step.name->at;
      if (place >= block.data() && place < block.data() + block.size())
        solution_.statements().push_back(step);
    }
  }

  std::optional<Flaw> flaw_in_formulas() {
    const std::atomic<bool>* stop = engine_.run.stop_flag();
    Meter meter(stop);
    const bool is_classical =
        is_erased_ ||
        (logic_.empty() && std::ranges::none_of(problem_.statements(), is_specification));
    StatementList as_written = is_classical ? StatementList() : problem_.statements();
    const bool trusts_embedding =
        is_classical || is_polymorphic_model(problem_, solution_) || is_term_model(solution_);
    if (!is_classical) embed_logic(problem_, logic_, meter);
    if (!is_model(solution_)) return check_proof(problem_, solution_, stop);
    if (trusts_embedding) return check_model(problem_, solution_, stop);
    // The embedding serves only to refuse a bad problem, in the words of a run.
    TypedProblem(problem_, stop).catch_up();
    problem_.statements() = std::move(as_written);
    return check_kripke_model(problem_, logic_, solution_, stop);
  }

  // By a solution that is good. The most exact comes first.
  std::vector<Status> statuses_shown() const {
    if (is_model(solution_))
      return {has_conjecture_ ? Status::kCounterSatisfiable : Status::kSatisfiable};
    if (!has_conjecture_) return {Status::kUnsatisfiable};
    if (std::ranges::any_of(solution_.statements(), denies_conjecture)) return {Status::kTheorem};
    return {Status::kContradictoryAxioms, Status::kTheorem};
  }

  Flaw flaw_at(std::string_view place, const std::string& reason) const {
    return {"", solution_.file(0).describe(place.data(), reason)};
  }

  const Engine& engine_;
  SyntaxTree& problem_;
  std::string_view logic_;
  SyntaxTree& solution_;
  const StatementList steps_;
  bool has_conjecture_ = false;
  bool is_erased_ = false;
};

// Conjectures that share a name are taken in their order.
std::vector<Result> check_each(SolutionChecker& checker, const std::vector<Claim>& claims,
                               StatementList assumptions) {
  std::multimap<std::string_view, Statement> conjectures;
  for (const Statement& statement : assumptions) {
    if (is_conjecture(statement)) conjectures.emplace(statement.name->text, statement);
  }
  std::erase_if(assumptions, is_conjecture);
  std::vector<Result> results;
  for (const Claim& claim : claims) {
    const auto conjecture = conjectures.lower_bound(claim.name);
    if (conjecture == conjectures.end() || conjecture->first != claim.name) {
      results.push_back({Status::kFailedVerified,
                         "the problem has no further conjecture " + mention(claim.name)});
    } else {
      StatementList statements = assumptions;
      statements.push_back(conjectures.extract(conjecture).mapped());
      results.push_back(checker.check(claim, std::move(statements)));
    }
    results.back().name = claim.name;
  }
  return results;
}

std::vector<Result> check_script(const Engine& engine, LoadedTheory& theory, const Reading& reading,
                                 const std::string& path) {
  Meter meter(engine.run.stop_flag());
  ScriptSolution solution = read_script_solution(path, meter);
  SolutionChecker checker(engine, theory.syntax(), reading, solution.tree);
  return check_responses(*theory.script(), solution,
                         [&](const Claim& claim, const smtlib::Query& query) {
                           return checker.check(claim, query.statements(theory.syntax()));
                         });
}

}  // namespace

std::vector<Result> check_solution(const Engine& engine, LoadedTheory& theory,
                                   const Reading& reading, const std::string& path,
                                   bool is_for_each) {
  engine.listener.enter_phase("checking the solution");
  if (theory.script() != nullptr) return check_script(engine, theory, reading, path);
  if (reading.ignores_goal) theory.syntax().set_aside(is_goal);
  StatementList statements = theory.syntax().statements();
  // Each claim puts back those that it is about.
  theory.syntax().set_aside(is_conjecture);
  Meter meter(engine.run.stop_flag());
  SyntaxTree solution = parse_problem(path, "", meter);
  const std::vector<Claim> claims = claims_in(solution.file(0).text());
  SolutionChecker checker(engine, theory.syntax(), reading, solution);
  if (is_for_each || claims.size() > 1) return check_each(checker, claims, std::move(statements));
  return {checker.check(claims[0], std::move(statements))};
}

}  // namespace pride
