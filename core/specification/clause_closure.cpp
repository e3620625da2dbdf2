#include "core/specification/clause_closure.hpp"

#include <unordered_set>

namespace pride {
namespace {

void add_variables(Syntax node, std::unordered_set<std::string_view>& seen,
                   std::vector<Syntax>& variables) {
  if (node->form == Form::kVariable && seen.insert(node->text).second) variables.push_back(node);
  for (Syntax child : node->children()) add_variables(child, seen, variables);
}

}  // namespace

Syntax closed_clause(SyntaxTree& tree, const Statement& statement) {
  Syntax clause = statement.formula;
  const bool is_clause = statement.dialect == Dialect::kCnf || statement.dialect == Dialect::kTcf;
  if (!is_clause || clause->form == Form::kForall) return clause;
  std::unordered_set<std::string_view> seen;
  std::vector<Syntax> parts;
  add_variables(clause, seen, parts);
  if (parts.empty()) return clause;
  parts.push_back(clause);
  return tree.make(Form::kForall, {}, clause->at, parts);
}

}  // namespace pride
