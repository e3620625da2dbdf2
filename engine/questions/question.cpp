#include "engine/questions/question.hpp"

#include <algorithm>
#include <ranges>

#include "core/text/words.hpp"
#include "core/tptp/parser.hpp"
#include "core/typing/numerals.hpp"

namespace pride {
namespace {

bool is_question(const Statement& statement) { return statement.role->is_word("question"); }
bool is_declaration(const Statement& statement) { return statement.role->is_word("type"); }
bool is_binder(Syntax node) {
  return node->form >= Form::kForall && node->form <= Form::kExistsTypes;
}
bool is_literal(Syntax node) { return Spine(node).head()->is_word(kAnswerPredicate); }

std::string_view type_of_number(std::string_view text) {
  if (text.find('/') != std::string_view::npos) return "$rat";
  return text.find_first_of(".eE") == std::string_view::npos ? "$int" : "$real";
}

// Empty if that depends on the operands.
std::string_view type_by_head(Syntax head) {
  if (head->form >= Form::kNot && head->form <= Form::kExists) return "$o";
  if (head->is_word("$to_int")) return "$int";
  if (head->is_word("$to_rat")) return "$rat";
  if (head->is_word("$to_real")) return "$real";
  constexpr std::array kPredicates{"$true",      "$false",  "$less",   "$lesseq",  "$greater",
                                   "$greatereq", "$is_int", "$is_rat", "$distinct"};
  return std::ranges::count(kPredicates, head->text) > 0 ? "$o" : "";
}

void refuse_free_variables(const SyntaxTree& tree, Syntax node, std::vector<Syntax> scope) {
  if (is_binder(node)) std::ranges::copy(node->variables(), std::back_inserter(scope));
  if (node->form == Form::kVariable &&
      std::ranges::count(scope, node->text, &SyntaxNode::text) == 0)
    tree.fail(Status::kTypeError, node->at,
              "the variable " + mention(node->text) + " is not bound");
  if (node->is_word("$let")) return;
  for (Syntax child : node->children()) refuse_free_variables(tree, child, scope);
}

}  // namespace

std::optional<Question> Question::in(SyntaxTree& tree, bool is_given_a_logic) {
  Question question(tree);
  const std::vector<Statement>& statements = question.statements_;
  question.has_logic_ = is_given_a_logic;
  for (const Statement& statement : statements) {
    Syntax formula = statement.formula;
    question.has_logic_ |= statement.role->is_word("logic");
    question.learn_vocabulary(formula);
    if (is_declaration(statement) && formula->form == Form::kColon)
      question.vocabulary_[formula->child(0)->text] = formula->child(1);
  }
  if (question.mentions(kAnswerPredicate)) {
    // Once it is declared, it is a symbol like any other.
    if (question.vocabulary_[kAnswerPredicate] != nullptr) return std::nullopt;
    return question.find_first_use() ? std::optional(std::move(question)) : std::nullopt;
  }
  const auto asked = std::ranges::find_if(statements, is_question);
  if (std::ranges::count_if(statements, is_question) != 1 || asked->formula->form != Form::kExists)
    return std::nullopt;
  question.first_use_ = asked - statements.begin();
  question.dialect_ = asked->dialect;
  question.asked_ = *asked;
  question.asked_->start = nullptr;
  std::vector<Syntax> scope;
  question.asked_->formula = question.with_literal(asked->formula, scope);
  question.find_literals(question.asked_->formula, scope = {}, false);
  return question;
}

void Question::learn_vocabulary(Syntax node) {
  if (node->form == Form::kWord || node->form == Form::kObject || node->form == Form::kNumber)
    vocabulary_.emplace(node->text, nullptr);
  if (node->form == Form::kNumber)
    vocabulary_.emplace(tree_->keep(canonical_number(*tree_, node).name), nullptr);
  for (Syntax child : node->children()) learn_vocabulary(child);
}

bool Question::find_first_use() {
  for (const Statement& statement : statements_) {
    if (!has_literal_) {
      dialect_ = statement.dialect;
      first_use_ = &statement - statements_.data();
    }
    std::vector<Syntax> scope;
    const bool is_clause = statement.dialect == Dialect::kCnf || statement.dialect == Dialect::kTcf;
    find_literals(statement.formula, scope, is_clause);
  }
  return has_literal_;
}

// Learns the types from the first. The search for a proof never sees them, so they are checked
// here.
void Question::find_literals(Syntax node, std::vector<Syntax>& scope, bool is_clause) {
  if (is_literal(node)) {
    const Spine literal(node);
    if (!std::exchange(has_literal_, true)) {
      for (Syntax argument : literal.args()) types_.push_back(type_of(argument, scope));
    }
    if (literal.args().size() != types_.size())
      tree_->fail(Status::kTypeError, node->at,
                  "`$answer` has had " + std::to_string(types_.size()) + " arguments before");
    if (!is_clause) refuse_free_variables(*tree_, node, scope);
    return;
  }
  const std::size_t outer = scope.size();
  if (is_binder(node)) std::ranges::copy(node->variables(), std::back_inserter(scope));
  for (Syntax child : node->children()) find_literals(child, scope, is_clause);
  scope.resize(outer);
}

// As far as declarations tell. The type checker refuses a wrong guess.
Syntax Question::type_of(Syntax term, const std::vector<Syntax>& scope) {
  const Spine spine(term);
  Syntax head = spine.head();
  for (Syntax variable : scope | std::views::reverse) {
    if (term->form != Form::kVariable || variable->text != term->text) continue;
    return variable->arity > 0 ? variable->child(0) : make(Form::kWord, "$i");
  }
  if (head->form == Form::kNumber && !is_untyped())
    return make(Form::kWord, type_of_number(head->text));
  if (const std::string_view type = type_by_head(head); !type.empty())
    return make(Form::kWord, type);
  if (term->form == Form::kList) {
    std::vector<Syntax> parts;
    for (Syntax part : term->children()) parts.push_back(type_of(part, scope));
    return make(Form::kList, {}, parts);
  }
  const std::vector<Syntax> signature = signature_of(head);
  if (signature.size() > spine.args().size()) {
    const std::vector<Syntax> rest(signature.begin() + std::ssize(spine.args()), signature.end());
    return rest.size() == 1 ? rest[0] : make(Form::kArrow, {}, rest);
  }
  const bool is_arithmetic = head->text.starts_with('$') && !spine.args().empty();
  return is_arithmetic ? type_of(spine.args().back(), scope) : make(Form::kWord, "$i");
}

// The types of the parameters and then of the result, or none for an undeclared word.
std::vector<Syntax> Question::signature_of(Syntax word) const {
  const auto known = vocabulary_.find(word->text);
  std::vector<Syntax> types;
  if (known == vocabulary_.end() || known->second == nullptr) return types;
  Syntax type = known->second;
  for (; type->form == Form::kArrow; type = type->children().back()) {
    for (const Syntax& domain : type->children().first(type->arity - 1))
      std::ranges::copy(domain->form == Form::kProduct ? domain->children() : Syntaxes{&domain, 1},
                        std::back_inserter(types));
  }
  types.push_back(type);
  return types;
}

Syntax Question::with_literal(Syntax node, std::vector<Syntax>& variables) {
  if (node->form != Form::kExists)
    return make(Form::kAnd, "&",
                {node, make(Form::kNot, "~", {make(Form::kWord, kAnswerPredicate, variables)})});
  std::vector<Syntax> parts(node->variables().begin(), node->variables().end());
  for (Syntax variable : parts) variables.push_back(make(Form::kVariable, variable->text));
  parts.push_back(with_literal(node->body(), variables));
  return make(Form::kExists, node->text, parts);
}

Syntax Question::without_literals(Syntax node) {
  if (is_literal(node)) return tree_->make(Form::kWord, "$false", node->at);
  std::vector<Syntax> children;
  for (Syntax child : node->children()) children.push_back(without_literals(child));
  return std::ranges::equal(children, node->children())
             ? node
             : tree_->make(node->form, node->text, node->at, children);
}

void Question::pose_without_answers() {
  tree_->statements() = statements_;
  if (asked_) return;
  for (Statement& statement : tree_->statements()) {
    Syntax plain = without_literals(statement.formula);
    if (std::exchange(statement.formula, plain) != plain) statement.start = nullptr;
  }
}

void Question::pose_openly() {
  std::vector<Statement>& statements = tree_->statements() = statements_;
  if (asked_) statements[first_use_] = *asked_;
  std::vector<Syntax> signature = types_;
  signature.push_back(make(Form::kWord, "$o"));
  Syntax type = types_.empty() ? signature[0] : make(Form::kArrow, ">", signature);
  const Statement declaration{Dialect::kThf, statements[first_use_].file,
                              make(Form::kWord, "answer"), make(Form::kWord, "type"),
                              make(Form::kColon, ":", {make(Form::kWord, kAnswerPredicate), type})};
  statements.insert(statements.begin() + static_cast<std::ptrdiff_t>(first_use_), declaration);
}

Syntaxes Question::read_answers(std::string_view list) {
  std::string closed(list);
  if (closed.ends_with("|_]")) closed.replace(closed.size() - 3, 2, "");
  answer_file_ = tree_->add_file(
      "<answer>", std::string(name_of(dialect())) + "(answers, axiom, " + closed + ").");
  Meter meter;
  Parser parser(*tree_, *answer_file_, meter);
  const Statement statement = std::get<Statement>(parser.next());
  if (!parser.at_end() || statement.source != nullptr || statement.formula->form != Form::kList)
    tree_->fail(Status::kSyntaxError, statement.formula->at, "expected one list of answers");
  return statement.formula->children();
}

void Question::pose_with(Syntax answer) {
  pose_openly();
  Syntax role = has_logic_ ? make(Form::kWord, "axiom", {make(Form::kWord, "global")})
                           : make(Form::kWord, "axiom");
  std::size_t number = 0;
  for (Syntax tuple : answer->form == Form::kOr ? answer->children() : Syntaxes{&answer, 1}) {
    if (tuple->form != Form::kList || tuple->arity != types_.size())
      tree_->fail(Status::kTypeError, tuple->at,
                  "expected a list of " + std::to_string(types_.size()) + " values");
    std::vector<Syntax> variables;
    std::vector<Syntax> values;
    for (std::size_t i = 0; i < types_.size(); ++i)
      values.push_back(with_unnamed_as_variables(tuple->child(i), types_[i], variables));
    Syntax formula = make(Form::kNot, "~", {make(Form::kWord, kAnswerPredicate, values)});
    for (Syntax variable : variables) formula = make(Form::kForall, "!", {variable, formula});
    Syntax name = make(Form::kWord, tree_->keep("answer_" + std::to_string(++number)));
    tree_->statements().push_back(
        {std::max(dialect_, Dialect::kFof), answer_file_.value(), name, role, formula});
  }
}

// `type` may be null. No other new name is allowed, since a distinct object would be an assumption.
Syntax Question::with_unnamed_as_variables(Syntax term, Syntax type,
                                           std::vector<Syntax>& variables) {
  if (term->is_word(kAnswerPredicate))
    tree_->fail(Status::kTypeError, term->at, "an answer cannot speak of `$answer`");
  const bool is_name =
      (term->form == Form::kWord && (is_lower(term->text[0]) || term->text[0] == '\'')) ||
      term->form == Form::kObject || (term->form == Form::kNumber && is_untyped());
  if (is_name && !mentions(term->text)) {
    if (term->form != Form::kWord || term->arity > 0 || type == nullptr)
      tree_->fail(Status::kTypeError, term->at, "the problem has no " + mention(term->text));
    const std::string_view name = tree_->keep("Some_" + std::string(term->text));
    if (std::ranges::count(variables, name, &SyntaxNode::text) == 0)
      variables.push_back(is_untyped() ? make(Form::kVariable, name)
                                       : make(Form::kVariable, name, {type}));
    return make(Form::kVariable, name);
  }
  const bool is_applied = term->form == Form::kApply;
  const std::vector<Syntax> signature = signature_of(is_applied ? term->child(0) : term);
  std::vector<Syntax> children;
  for (Syntax child : term->children()) {
    const std::size_t position = children.size() - (is_applied ? 1 : 0);
    Syntax expected =
        signature.empty() && term->form == Form::kWord ? make(Form::kWord, "$i") : nullptr;
    if (!signature.empty() && position < signature.size() - 1) expected = signature[position];
    children.push_back(with_unnamed_as_variables(child, expected, variables));
  }
  return tree_->make(term->form, term->text, term->at, children);
}

Syntax Question::make(Form form, std::string_view text, const std::vector<Syntax>& children) {
  return tree_->make(form, text, statements_[first_use_].name->at, children);
}

}  // namespace pride
