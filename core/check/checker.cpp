// The derivation as a whole. A parent must stand before its child, so there can be no cycle.

#include "core/check/checker.hpp"
#include <unordered_map>
#include "core/check/inference.hpp"
#include "core/check/rejection.hpp"
#include "core/proof/rule.hpp"
#include "core/term/distinct.hpp"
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
  Checker(const Problem& problem, const SyntaxTree& proof, TermBank& bank)
      : bank_(bank), reader_(proof, bank), symbols_(bank) {
    for (const InputFormula& input : problem.formulas) {
      inputs_.emplace(input.name, &input);
      conjectures_ += input.role == Role::kConjecture ? 1 : 0;
    }
  }

  void check(const Statement& statement, bool is_last) {
    bank_.meter().allow(kAllowance);
    const Line* line = nullptr;
    if (statement.role->is_word("type")) {
      reader_.declare(statement.formula, statement.dialect);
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
    if (statement.source->is_word("file") && statement.source->arity == 2) {
      line.input = find_input(line, statement.source->child(1)->text);
    } else {
      const Justification source(statement.source);
      // The prover's own search for this one had no limit either.
      if (source.rule() == name_of(Rule::kPropositionalRefutation))
        bank_.meter().allow(kUnlimitedWork);
      if (source.rule() == name_of(Rule::kExternal)) {
        trust(statement, parents_of(source));
      } else {
        check_inference({bank_, reader_, symbols_, conjectures_}, line, source, parents_of(source));
      }
    }
    const auto [entry, is_new] = lines_.emplace(statement.name->text, std::move(line));
    require(is_new, "an earlier step has the same name");
    return entry->second;
  }

  void trust(const Statement& statement, const std::vector<const Line*>& parents) {
    require(!parents.empty() && std::ranges::none_of(parents, &Line::is_conjecture),
            "another prover's step needs parents, and no conjecture among them");
    trusted_ = &statement;
  }

  const InputFormula* find_input(const Line& line, std::string_view name) {
    const auto [first, last] = inputs_.equal_range(name);
    if (first == last) throw Rejection("the problem has no formula " + mention(name));
    // Twins share their name too, so each is to be cited in turn. A `$distinct` may be cited
    // as its disequations.
    const InputFormula* found = nullptr;
    for (auto entry = first; entry != last; ++entry) {
      const InputFormula* input = entry->second;
      if (!line.statement->role->is_word(name_of(input->role)) ||
          (input->formula != line.formula &&
           expand_distinct_pairwise(bank_, input->formula) != line.formula))
        continue;
      found = input;
      if (cited_.insert(input).second) break;
    }
    if (found != nullptr) return found;
    throw Rejection("the problem's " + mention(name) + " has another formula or role");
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
  std::unordered_multimap<std::string_view, const InputFormula*> inputs_;
  std::unordered_set<const InputFormula*> cited_;
  std::size_t conjectures_ = 0;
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
  check::Checker checker(formulas, proof, bank);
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
