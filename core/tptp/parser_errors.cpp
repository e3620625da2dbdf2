// Says what is wrong with the current token and, where it can tell, what was meant.
#include <optional>
#include <string>

#include "core/syntax/foreign_notation.hpp"
#include "core/text/words.hpp"
#include "core/tptp/parser.hpp"

namespace pride {
namespace {

// The word that stands before `at` on its line, or nothing.
std::string_view word_before(std::string_view text, Location at) {
  std::string_view before = text.substr(0, at - text.data());
  before = before.substr(0, before.find_last_not_of(" \t") + 1);
  std::size_t start = before.size();
  while (start > 0 && is_word_character(before[start - 1])) --start;
  return start > 0 && before[start - 1] == '$' ? std::string_view() : before.substr(start);
}

bool starts_operand(const Token& token) {
  return token.kind <= Token::kBinder || token.kind == Token::kOpen ||
         token.kind == Token::kOpenList;
}

}  // namespace

void Parser::fail(std::string_view cause) const {
  tree_.fail(Status::kSyntaxError, token_.at(), cause);
}

void Parser::fail_expecting(std::string_view what) const {
  const std::string expected = "expected " + std::string(what) + ", but found ";
  if (at_end()) fail(expected + "the end of the file");
  std::string_view advice;
  if (what.ends_with("`)`") || what.ends_with("`]`")) {
    const std::string_view previous = word_before(lexer_.text(), token_.at());
    std::optional<ForeignNotation> word = foreign_infix_word(token_.text);
    if (!word && starts_operand(token_)) word = foreign_prefix_word(previous);
    if (word) tree_.fail(Status::kSyntaxError, word->written.data(), word->complaint());
    if (token_.kind == Token::kPeriod) {
      advice = "a bracket is not closed";
    } else if (starts_operand(token_) && dialect_ == Dialect::kThf) {
      advice = "THF applies a function with `@`";
    } else if (token_.kind == Token::kOpen && !previous.empty() && is_upper(previous[0])) {
      advice = "a name that starts with a capital letter is a variable";
    }
  }
  fail_with_advice(expected + mention(token_.text), advice);
}

void Parser::fail_in_dialect() const {
  fail_with_advice(mention(token_.text) + " cannot stand here in " + mention(name_of(dialect_)),
                   "");
}

void Parser::fail_without_period(Location end_of_statement) const {
  if (at_end()) fail_expecting("`.`");
  if (token_.kind == Token::kAtom || token_.kind == Token::kSemicolon)
    tree_.fail(Status::kSyntaxError, end_of_statement, "expected `.`, which ends every statement");
  fail("expected `.`, but found " + mention(token_.text) + "; there may be a `)` too many");
}

void Parser::fail_with_advice(std::string cause, std::string_view advice) const {
  if (const std::optional<ForeignNotation> foreign = foreign_operator(lexer_.text(), token_.at())) {
    if (!foreign->is_doubtful)
      tree_.fail(Status::kSyntaxError, foreign->written.data(), foreign->complaint());
    advice = foreign->advice;
  }
  if (!advice.empty()) cause.append("; ").append(advice);
  fail(cause);
}

void Parser::refuse_nesting(Location at, std::uint32_t limit) const {
  tree_.fail(Status::kInputError, at, "nested more than " + std::to_string(limit) + " levels deep");
}

}  // namespace pride
