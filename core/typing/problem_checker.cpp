#include "core/typing/problem_checker.hpp"

#include <array>
#include <utility>
#include <vector>

#include "core/text/spelling.hpp"

namespace pride {
namespace {

struct RoleName {
  std::string_view name;
  Role role;
};

constexpr auto kRoles = std::to_array<RoleName>({
    {"axiom", Role::kAxiom},
    {"hypothesis", Role::kHypothesis},
    {"definition", Role::kDefinition},
    {"conjecture", Role::kConjecture},
    {"negated_conjecture", Role::kNegatedConjecture},
    {"assumption", Role::kHypothesis},
    {"lemma", Role::kAxiom},
    {"theorem", Role::kAxiom},
    {"corollary", Role::kAxiom},
    {"plain", Role::kAxiom},
    {"question", Role::kConjecture},
});

// To assume a formula of any other role, or to skip it, could give a wrong answer.
Role role_of(const SyntaxTree& tree, Syntax word) {
  const auto refuse = [&](const std::string& cause) {
    tree.fail(Status::kInappropriate, word->at, cause);
  };
  const std::string_view name = word->text;
  if (name == "logic") refuse("this logic is not supported");
  if (name == "unknown" || name == "interpretation" || name.starts_with("fi_"))
    refuse("the role " + mention(name) + " says neither to assume a formula nor to prove it");
  const auto* known = std::ranges::find(kRoles, name, &RoleName::name);
  if (known == kRoles.end()) {
    std::vector<std::string_view> names{"type"};
    std::string listed = "type";
    for (const RoleName& role : kRoles) listed.append(", ").append(names.emplace_back(role.name));
    names.emplace_back("logic");
    tree.fail(Status::kSyntaxError, word->at,
              mention(name) + " is not one of the roles " + listed + "; the nearest is " +
                  mention(nearest_name(name, names)));
  }
  if (word->arity > 0) tree.fail_without_logic(word->at, "the suffix of a role");
  return known->role;
}

}  // namespace

void refuse_size(const SyntaxTree& tree, const Statement& statement) {
  tree.fail(Status::kResourceOut, statement.name->at,
            mention(statement.name->text) +
                " is beyond the size limit: " + std::to_string(TermBank::kLargestTerm) +
                " nodes and " + std::to_string(TermBank::kDeepestTerm) +
                " levels once it is expanded, and fewer in a type");
}

void ProblemChecker::check(std::span<const Statement> statements) {
  for (std::size_t file = problem_.files.size(); file < tree_.file_count(); ++file)
    problem_.files.push_back(tree_.file(file).name());
  for (const Statement& statement : statements) {
    try {
      if (statement.role->is_word("type")) {
        types_->declare(statement.formula, statement.dialect);
      } else {
        problem_.formulas.push_back(
            {std::string(statement.name->text), role_of(tree_, statement.role), statement.dialect,
             statement.file, types_->formula(statement.formula, statement.dialect), statement.start,
             statement.is_schema});
      }
    } catch (const Overrun&) {
      refuse_size(tree_, statement);
    }
  }
}

Problem check_problem(const SyntaxTree& tree, TermBank& bank) {
  ProblemChecker checker(tree, bank);
  checker.check(tree.statements());
  return std::move(checker.problem());
}

}  // namespace pride
