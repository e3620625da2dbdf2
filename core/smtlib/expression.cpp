#include "core/smtlib/expression.hpp"

#include <algorithm>
#include <string>

#include "core/text/words.hpp"

namespace pride::smtlib {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool is_symbol_character(char c) {
  return is_word_character(c) || std::string_view("~!@$%^&*-+=<>.?/").find(c) != kNowhere;
}

bool is_numeral(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

}  // namespace

std::string_view after_layout(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  while (!text.empty()) {
    if (text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r')) {
      text.remove_prefix(1);
    } else if (text[0] == ';') {
      text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
    } else if (text.starts_with(kNoBreakSpace)) {
      text.remove_prefix(kNoBreakSpace.size());
    } else {
      break;
    }
  }
  return text;
}

bool ExpressionReader::at_end() {
  rest_ = after_layout(rest_);
  return rest_.empty();
}

Expression ExpressionReader::next() {
  arena_.roll_back({});
  return read(0);
}

Expression ExpressionReader::read(std::size_t depth) {
  meter_.tick();
  if (rest_[0] != '(') return atom();
  const Location start = rest_.data();
  if (depth == kDeepestNesting) {
    tree_.fail(Status::kInputError, start,
               "nested more than " + std::to_string(kDeepestNesting) + " levels deep");
  }
  rest_.remove_prefix(1);
  const std::size_t first = pending_.size();
  while (!at_end() && rest_[0] != ')') pending_.push_back(read(depth + 1));
  if (rest_.empty()) fail(start, "this bracket is never closed");
  rest_.remove_prefix(1);
  const Expressions items = arena_.copy(Expressions(pending_).subspan(first));
  pending_.resize(first);
  return {Expression::kList, {start, rest_.data()}, items};
}

Expression ExpressionReader::atom() {
  const char first = rest_[0];
  if (first == '|') return quoted_symbol();
  if (first == '"') return string();
  if (first == ')') fail(rest_.data(), "this bracket closes nothing");
  if (first != ':' && first != '#' && !is_symbol_character(first)) {
    fail(rest_.data(), is_control(first)
                           ? "a control character with code " + std::to_string(first)
                           : "a symbol with this character stands between bars, as in `|a'|`");
  }
  const std::string_view word(
      rest_.begin(), std::find_if_not(rest_.begin() + 1, rest_.end(), is_symbol_character));
  if (first == ':') return take(Expression::kKeyword, word.size());
  if (word.starts_with("#x") || word.starts_with("#b")) return take(Expression::kBits, word.size());
  if (first == '#') fail(rest_.data(), "a comment starts with `;`");
  if (!is_digit(first)) return take(Expression::kSymbol, word.size());
  if (is_numeral(word)) return take(Expression::kNumeral, word.size());
  const std::size_t point = word.find('.');
  if (point == kNowhere || !is_numeral(word.substr(0, point)) ||
      !is_numeral(word.substr(point + 1)))
    fail(rest_.data(), mention(word) + " is no number, and a symbol cannot start with a digit");
  return take(Expression::kDecimal, word.size());
}

Expression ExpressionReader::quoted_symbol() {
  const std::size_t end = rest_.find('|', 1);
  if (end == kNowhere) fail(rest_.data(), "this bar is never closed");
  return take(Expression::kSymbol, end + 1);
}

// A quote within it is written twice.
Expression ExpressionReader::string() {
  std::size_t size = 0;
  while (rest_.substr(size).starts_with('"')) {
    const std::size_t end = rest_.find('"', size + 1);
    if (end == kNowhere) fail(rest_.data(), "this string is never closed");
    size = end + 1;
  }
  return take(Expression::kString, size);
}

Expression ExpressionReader::take(Expression::Kind kind, std::size_t size) {
  const Expression atom{kind, rest_.substr(0, size)};
  rest_.remove_prefix(size);
  return atom;
}

void ExpressionReader::fail(Location at, std::string_view cause) const {
  tree_.fail(Status::kSyntaxError, at, cause);
}

}  // namespace pride::smtlib
