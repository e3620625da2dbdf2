// The derivation as a whole. A parent must stand before its child, so there can be no cycle.

#include "core/check/checker.hpp"

#include <unordered_map>

#include "core/check/inference.hpp"
#include "core/check/leaves.hpp"
#include "core/check/rejection.hpp"
#include "core/proof/restatement.hpp"
#include "core/proof/rule.hpp"
#include "core/text/input_error.hpp"
#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {
namespace check {
namespace {

// A few seconds. Good steps take far less, but a search for a reason why a bad one follows need
// not end.
constexpr Work kAllowance = 300'000'000;

class Checker {
 public:
  Checker(const Problem& problem, const SyntaxTree& written, const SyntaxTree& proof,
          TermBank& bank)
      : bank_(bank), reader_(proof, bank), symbols_(bank), leaves_(problem, written, proof, bank) {}

  void check(const Statement& statement, bool is_last) {
    bank_.meter().allow(kAllowance);
    const Line* line = nullptr;
    if (statement.role->is_word("type")) {
      reader_.declare(statement.formula, statement.dialect);
    } else if (leaves_.is_quotation(statement)) {
      leaves_.check_quotation(statement);
    } else {
      line = &check_step(statement);
    }
    symbols_.refuse_new_objects();
    require(!is_last || (line != nullptr && line->formula->is_false() && !line->is_conjecture()),
            "the last step must derive `$false`");
  }

  const Statement* trusted_step() const { return trusted_; }

 private:
  const Line& check_step(const Statement& statement) {
    Line line{&statement, reader_.formula(statement.formula, statement.dialect),
              reader_.open(statement.formula, statement.dialect).variables};
    require(statement.source != nullptr, "it has no source");
    if (!leaves_.check(line)) check_derived(line, Justification(statement.source));
    const auto [entry, is_new] = lines_.emplace(statement.name->text, std::move(line));
    require(is_new, "an earlier step has the same name");
    return entry->second;
  }

  void check_derived(Line& line, const Justification& source) {
    const std::vector<const Line*> parents = parents_of(source);
    if (source.rule() == restatement::kJoin) return leaves_.check_join(line, parents);
    if (source.rule() == name_of(Rule::kExternal)) return trust(*line.statement, parents);
    // The prover's own search for this one had no limit either.
    if (source.rule() == name_of(Rule::kPropositionalRefutation))
      bank_.meter().allow(kUnlimitedWork);
    check_inference({bank_, reader_, symbols_, leaves_.conjectures()}, line, source, parents);
  }

  void trust(const Statement& statement, const std::vector<const Line*>& parents) {
    require(!parents.empty() && std::ranges::none_of(parents, &Line::is_conjecture),
            "another prover's step needs parents, and no conjecture among them");
    trusted_ = &statement;
  }

  std::vector<const Line*> parents_of(const Justification& source) const {
    std::vector<const Line*> parents;
    for (const Parent& parent : source.parents()) {
      const auto found = lines_.find(parent.name->text);
      if (found == lines_.end())
        throw Rejection("its parent " + mention(parent.name->text) + " is no earlier step");
      parents.push_back(&found->second);
    }
    return parents;
  }

  TermBank& bank_;
  TypeChecker reader_;
  NewSymbols symbols_;
  Leaves leaves_;
  const Statement* trusted_ = nullptr;
  std::unordered_map<std::string_view, Line> lines_;
};

}  // namespace
}  // namespace check

std::optional<Flaw> check_proof(const SyntaxTree& problem, const SyntaxTree& proof,
                                const std::atomic<bool>* stop) {
  Signature signature;
  Meter meter(stop);
  TermBank bank(signature, meter);
  const Problem formulas = check_problem(problem, bank);
  if (proof.statements().empty()) return Flaw{"", "there is no proof"};
  check::Checker checker(formulas, problem, proof, bank);
  const auto flaw = [&](const Statement& statement, const std::string& reason) {
    const std::string step(statement.name->text);
    return Flaw{step, proof.file(statement.file)
                          .describe(statement.name->at, "step " + mention(step) + ": " + reason)};
  };
  for (const Statement& statement : proof.statements()) {
    try {
      checker.check(statement, &statement == &proof.statements().back());
    } catch (const check::Rejection& rejection) {
      return flaw(statement, rejection.what());
    } catch (const Overrun&) {
      return flaw(statement, "it is too large or too hard to check");
    } catch (const InputError& error) {
      Flaw unreadable = flaw(statement, "it is ill-formed");
      unreadable.message.append("\n").append(error.what());
      return unreadable;
    }
  }
  if (checker.trusted_step() == nullptr) return std::nullopt;
  Flaw gap = flaw(*checker.trusted_step(), "it is trusted, on the word of another prover");
  gap.is_trusted = true;
  return gap;
}

std::optional<Flaw> check_proof(const SyntaxTree& problem, std::string_view proof,
                                const std::atomic<bool>* stop) {
  Meter meter(stop);
  SyntaxTree tree;
  try {
    tree = parse_problem_text(proof, meter);
  } catch (const InputError& error) {
    return Flaw{"", error.what()};
  }
  return check_proof(problem, tree, stop);
}

}  // namespace pride
