#include "tests/hunt/modal/hunt.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "core/kripke/kripke_checker.hpp"
#include "core/logics/embedding.hpp"
#include "core/tptp/loader.hpp"
#include "tests/hunt/attempt.hpp"
#include "tests/hunt/modal/generator.hpp"
#include "tests/hunt/modal/writing.hpp"

namespace pride::hunt::modal {
namespace {

constexpr std::size_t kStructures = 10;
constexpr std::size_t kCandidates = 12;
constexpr Work kWorkLimit = 100'000;

enum class Answer : std::uint8_t { kOpen, kProved, kDisproved };

struct Finding : std::runtime_error {
  using std::runtime_error::runtime_error;
};

std::optional<Flaw> flaw_of(const std::string& problem, const std::string& model) {
  Meter meter;
  return check_kripke_model(parse_problem_text(problem, meter), "",
                            parse_problem_text(model, meter));
}

class Trial {
 public:
  Trial(std::uint64_t seed, Bag& bag)
      : seed_(seed), dice_(seed), bag_(bag), problem_{random_logic(dice_), {}} {
    for (std::size_t i = 0; i < kStructures; ++i) structures_.emplace_back(problem_.logic, dice_);
    choose_conjecture();
    for (std::uint64_t left = dice_.below(3); left > 0; --left) add_assumption();
  }

  // Throws if anything is wrong.
  void run() {
    const Answer answer = solve(write_problem(problem_), Expressiveness::kFirstOrder);
    const Answer again = solve_changed();
    if (answer != Answer::kOpen && again != Answer::kOpen) {
      if (answer != again) throw Finding("a harmless change turns the answer");
      ++bag_.counts["answers that a change kept"];
    }
    if (countermodel_ != nullptr && dice_.one_in(4)) try_the_checker();
  }

  // The texts that were tried.
  const std::string& record() const { return record_; }

 private:
  // A formula that seldom fails is the likeliest to be proved by mistake. One that never does is
  // likely to be a theorem.
  void choose_conjecture() {
    const std::size_t wanted = dice_.one_in(3) ? 0 : 1;
    const bool is_global = dice_.one_in(8);
    std::size_t least = kStructures + 2;
    for (std::size_t i = 0; i < kCandidates && least > wanted; ++i) {
      Expression formula = random_formula(problem_.logic, dice_);
      const auto refutes = [&](const Structure& it) { return !it.satisfies(formula, is_global); };
      std::size_t failures = std::ranges::count_if(structures_, refutes);
      if (failures < wanted) failures = kStructures + 1;
      if (failures >= least) continue;
      least = failures;
      const auto found = std::ranges::find_if(structures_, refutes);
      countermodel_ = found == structures_.end() ? nullptr : &*found;
      problem_.claims = {{std::move(formula), true, is_global}};
    }
  }

  void add_assumption() {
    const Structure& structure = countermodel_ == nullptr ? structures_[0] : *countermodel_;
    Expression formula = random_formula(problem_.logic, dice_);
    // That the conjecture is necessary here says nothing of worlds out of reach.
    if (problem_.claims[0].is_global && problem_.logic.family == Family::kModal && dice_.one_in(2))
      formula = {Expression::Kind::kBox, kFormula, {problem_.claims[0].formula}};
    if (!structure.satisfies(formula, false))
      formula = {Expression::Kind::kNot, kFormula, {formula}};
    const bool is_global = structure.satisfies(formula, true) && !dice_.one_in(3);
    problem_.claims.push_back({std::move(formula), false, is_global});
  }

  Answer solve_changed() {
    const std::string text = write_problem(problem_);
    switch (dice_.below(4)) {
      case 0: return solve(text, Expressiveness::kHigherOrder);
      case 1: return solve(text, Expressiveness::kAcrossWorlds);
      case 2: return solve(write_problem(problem_, true), Expressiveness::kFirstOrder);
      default:
        return solve(text + "thf(tautology, axiom, " + tautology() + ").\n",
                     Expressiveness::kFirstOrder);
    }
  }

  // Each calls for something that the embedding may have left out.
  std::string tautology() {
    const bool is_modal = problem_.logic.family == Family::kModal;
    return dice_.pick<std::string>({
        "![P: $o]: (P | ~ P)",
        "![X: $i, F: $i > $i]: ((F @ X) = (F @ X))",
        "p = p",
        is_modal ? "{$box(#other)} @ $true" : "({$$obl} @ p @ p) | ~ ({$$obl} @ p @ p)",
    });
  }

  Answer solve(const std::string& text, Expressiveness least) {
    record_ += "% with the expressiveness " + std::to_string(static_cast<int>(least)) + '\n' + text;
    Meter meter;
    SyntaxTree tree = parse_problem_text(text, meter);
    embed_logic(tree, "", meter, least);
    if (const std::string model = attempt(tree, seed_, Method::kModel, kWorkLimit).model;
        !model.empty()) {
      if (const std::optional<Flaw> flaw = flaw_of(text, model);
          flaw && !flaw->message.ends_with("no numbers"))
        throw Finding(flaw->message + '\n' + model);
      ++bag_.counts["models verified"];
      return Answer::kDisproved;
    }
    const Attempt search = attempt(tree, seed_, Method::kSaturation, kWorkLimit);
    if (search.proof.empty()) {
      ++bag_.counts[search.found_satisfiable ? "saturated" : "open"];
      return search.found_satisfiable ? Answer::kDisproved : Answer::kOpen;
    }
    if (countermodel_ != nullptr) {
      throw Finding("a problem with a countermodel is proved\n" + search.proof +
                    write_model(problem_.logic, *countermodel_));
    }
    ++bag_.counts["proved, and no small structure objects"];
    return Answer::kProved;
  }

  // It must agree with the hunt's evaluator, on a structure that may or may not be a countermodel.
  void try_the_checker() {
    const Structure& structure = dice_.one_in(2) ? *countermodel_ : structures_.back();
    const bool is_countermodel = std::ranges::all_of(problem_.claims, [&](const Claim& claim) {
      return structure.satisfies(claim.formula, claim.is_global) != claim.is_conjecture;
    });
    const std::string text = write_problem(problem_, dice_.one_in(2));
    const std::string model = write_model(problem_.logic, structure);
    record_ = text + model;
    const std::optional<Flaw> flaw = flaw_of(text, model);
    if (flaw && (flaw->message.find("no domain for `[") != std::string::npos ||
                 flaw->message.ends_with("no numbers")))
      return;  // a printed model has no tuples
    if (!flaw && !is_countermodel) throw Finding("the checker accepts what is no countermodel");
    if (flaw && (is_countermodel || !flaw->message.ends_with(" in the model")))
      throw Finding("the checker rejects a structure: " + flaw->message);
    ++bag_.counts[flaw ? "structures rightly rejected" : "structures rightly accepted"];
  }

  std::uint64_t seed_;
  Dice dice_;
  Bag& bag_;
  Problem problem_;
  std::vector<Structure> structures_;
  const Structure* countermodel_ = nullptr;
  std::string record_;
};

}  // namespace

Bag hunt(std::uint64_t first_seed, std::uint64_t problems, std::ostream& log) {
  Bag bag;
  for (std::uint64_t seed = first_seed; seed < first_seed + problems; ++seed) {
    Trial trial(seed, bag);
    try {
      trial.run();
    } catch (const std::exception& error) {
      ++bag.findings;
      log << "Seed " << seed << ": " << error.what() << "\n\n" << trial.record() << std::endl;
    }
  }
  return bag;
}

}  // namespace pride::hunt::modal
