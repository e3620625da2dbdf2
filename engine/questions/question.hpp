// A problem that asks for answers, as syntax, and so in any logic. The question `?[X]: p(X)` stands
// for `?[X]: (p(X) & ~ $answer(X))`, and `$answer` is false of everything. An answer is right if
// the problem can be proved knowing only that `$answer` is false of its tuples.
#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/syntax/syntax.hpp"

namespace pride {

inline constexpr std::string_view kAnswerPredicate = "$answer";

inline bool is_conjecture(const Statement& statement) {
  return statement.role->is_word("conjecture") || statement.role->is_word("question");
}

class Question {
 public:
  // None unless the problem has `$answer` literals, or just one question that starts with `?`.
  // Throws InputError.
  static std::optional<Question> in(SyntaxTree& tree, bool is_given_a_logic);

  // THF or TFF: the one in which answers are written.
  Dialect dialect() const { return std::max(dialect_, Dialect::kTff); }
  bool is_untyped() const { return dialect_ <= Dialect::kFof; }
  // Whether the problem has this word, object or number.
  bool mentions(std::string_view name) const { return vocabulary_.contains(name); }

  // The answers in a list as answer_list() prints it. This and pose_with() throw InputError.
  Syntaxes read_answers(std::string_view list);

  // Each of these replaces the statements of the tree.
  void pose_without_answers();
  // Says nothing about `$answer`.
  void pose_openly();
  // Adds an axiom for each tuple. A constant that the problem lacks stands for something unnamed.
  void pose_with(Syntax answer);
  // Whether a formula of that file is such an axiom.
  bool is_answer_file(std::uint32_t file) const { return file == answer_file_; }

 private:
  explicit Question(SyntaxTree& tree) : tree_(&tree), statements_(tree.statements()) {}

  void learn_vocabulary(Syntax node);
  bool find_first_use();
  void find_literals(Syntax node, std::vector<Syntax>& scope, bool is_clause);
  Syntax type_of(Syntax term, const std::vector<Syntax>& scope);
  std::vector<Syntax> signature_of(Syntax word) const;
  Syntax with_literal(Syntax node, std::vector<Syntax>& variables);
  Syntax without_literals(Syntax node);
  Syntax with_unnamed_as_variables(Syntax term, Syntax type, std::vector<Syntax>& variables);
  Syntax make(Form form, std::string_view text, const std::vector<Syntax>& children = {});

  SyntaxTree* tree_;
  std::vector<Statement> statements_;
  // Each name with its declared type, or null.
  std::unordered_map<std::string_view, Syntax> vocabulary_;
  std::size_t first_use_ = 0;       // the first statement with `$answer`
  std::optional<Statement> asked_;  // that one with its literal, if the problem has none
  std::vector<Syntax> types_;       // of the arguments of `$answer`
  Dialect dialect_ = Dialect::kCnf;
  bool has_literal_ = false;
  bool has_logic_ = false;
  std::optional<std::uint32_t> answer_file_;
};

}  // namespace pride
