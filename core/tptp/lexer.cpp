// The text ends in a null character, so scanning needs no test for the end.
#include "core/tptp/lexer.hpp"

#include <algorithm>
#include <array>

#include "core/syntax/foreign_notation.hpp"
#include "core/text/byte_lanes.hpp"
#include "core/text/words.hpp"

namespace pride {
namespace {

constexpr bool is_sign(char c) { return c == '+' || c == '-'; }

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool ends_line(char c) { return c == '\n' || c == '\r'; }

const char* after_spaces(const char* position) {
  while (is_space(*position)) ++position;
  return position;
}

const char* after_word(const char* position) {
  while (is_word_character(*position)) ++position;
  return position;
}

// The same, eight bytes at a time, which spares the processor a wrong guess at each word's length.
const char* after_word(const char* position, const char* end) {
  for (; end - position >= ByteLanes::kCount; position += ByteLanes::kCount) {
    const ByteLanes bytes(position);
    const int length = ByteLanes::leading(bytes.within('a', 'z') | bytes.within('A', 'Z') |
                                          bytes.within('0', '9') | bytes.within('_', '_'));
    if (length < ByteLanes::kCount) return position + length;
  }
  return after_word(position);
}

// Skips printable ASCII other than the mark and the backslash, but perhaps not all of it.
const char* after_plain_text(const char* position, const char* end, char mark) {
  for (; end - position >= ByteLanes::kCount; position += ByteLanes::kCount) {
    const ByteLanes bytes(position);
    const int length = ByteLanes::leading(bytes.within(' ', '~') & ~bytes.within(mark, mark) &
                                          ~bytes.within('\\', '\\'));
    if (length < ByteLanes::kCount) return position + length;
  }
  return position;
}

// Whether what follows a `#` makes it a choice, as in `# [X]: p`, or a modality, as in `# box : p`,
// `[# a]` and `<# a>`.
bool follows_hash_in_formula(const char* position, char before_hash) {
  position = after_spaces(position);
  if (*position == '[') {
    position = after_spaces(position + 1);
    if (!is_upper(*position)) return false;
    position = after_spaces(after_word(position));
    if (*position == ']') position = after_spaces(position + 1);
    return *position == ':' || *position == ',';
  }
  const std::string_view word(position, after_word(position));
  const char after = *after_spaces(position + word.size());
  if (word == "box" || word == "dia") return after == ':' || after == '(';
  return before_hash == '<' || (before_hash == '[' && after == ']' && !word.empty());
}

const char* after_digits(const char* position) {
  while (is_digit(*position)) ++position;
  return position;
}

// Spellings with the same first character stand together, and before their own prefixes.
constexpr auto kPunctuation = std::to_array<Token>({
    {"(.)", Token::kShortModality, Form::kModality},
    {"(", Token::kOpen},
    {")", Token::kClose},
    {"[.]", Token::kShortModality, Form::kModality},
    {"[", Token::kOpenList},
    {"]", Token::kCloseList},
    {"{.}", Token::kShortModality, Form::kModality},
    {"{", Token::kOpenBrace},
    {"}", Token::kCloseBrace},
    {",", Token::kComma},
    {".", Token::kPeriod},
    {";", Token::kSemicolon},
    {"#", Token::kHash},
    {"|", Token::kInfix, Form::kOr},
    {"&", Token::kInfix, Form::kAnd, Dialect::kFof},
    {"~|", Token::kInfix, Form::kNor, Dialect::kFof},
    {"~&", Token::kInfix, Form::kNand, Dialect::kFof},
    {"~", Token::kNot, Form::kNot},
    {"=>", Token::kInfix, Form::kImplies, Dialect::kFof},
    {"==", Token::kRelation, Form::kIdentical, Dialect::kFof},
    {"=", Token::kEquality, Form::kEqual},
    {"<=>", Token::kInfix, Form::kIff, Dialect::kFof},
    {"<=", Token::kInfix, Form::kImpliedBy, Dialect::kFof},
    {"<~>", Token::kInfix, Form::kXor, Dialect::kFof},
    {"<.>", Token::kShortModality, Form::kModality},
    {"<<", Token::kRelation, Form::kSubtype, Dialect::kTff},
    {"<", Token::kLess},
    {"!=", Token::kEquality, Form::kUnequal},
    {"!!", Token::kAtom, Form::kWord, Dialect::kThf},
    {"!>", Token::kBinder, Form::kForallTypes, Dialect::kTcf},
    {"!", Token::kBinder, Form::kForall, Dialect::kFof},
    {"??", Token::kAtom, Form::kWord, Dialect::kThf},
    {"?*", Token::kBinder, Form::kExistsTypes, Dialect::kThf},
    {"?", Token::kBinder, Form::kExists, Dialect::kFof},
    {"^", Token::kBinder, Form::kLambda, Dialect::kThf},
    {"@@+", Token::kAtom, Form::kWord, Dialect::kThf},
    {"@@-", Token::kAtom, Form::kWord, Dialect::kThf},
    {"@=", Token::kAtom, Form::kWord, Dialect::kThf},
    {"@+", Token::kBinder, Form::kChoice, Dialect::kThf},
    {"@-", Token::kBinder, Form::kDescription, Dialect::kThf},
    {"@", Token::kInfix, Form::kApply, Dialect::kThf},
    {":=", Token::kRelation, Form::kAssign, Dialect::kFof},
    {":", Token::kRelation, Form::kColon, Dialect::kTcf},
    {">", Token::kInfix, Form::kArrow, Dialect::kTcf},
    {"*", Token::kInfix, Form::kProduct, Dialect::kTcf},
    {"+", Token::kInfix, Form::kUnion, Dialect::kThf},
    {"-->", Token::kSequentArrow},
    {"-", Token::kMinus},
});

constexpr auto kFirstPunctuation = [] {
  std::array<std::uint8_t, 256> table{};
  table.fill(kPunctuation.size());
  for (std::size_t i = kPunctuation.size(); i-- > 0;) table[kPunctuation[i].text[0]] = i;
  return table;
}();

// The characters that are a token by themselves, unless the next one continues it. `#` and the
// signs depend on more than that, and braces are counted.
constexpr std::uint8_t kNoSingle = kPunctuation.size();
constexpr auto kSingles = [] {
  std::array<std::uint8_t, 256> table{};
  table.fill(kNoSingle);
  for (std::size_t i = 0; i < kPunctuation.size(); ++i) {
    const std::string_view text = kPunctuation[i].text;
    if (text.size() == 1 && text.find_first_of("#+-{}") == std::string_view::npos)
      table[text[0]] = i;
  }
  return table;
}();
constexpr auto kContinuesPunctuation = [] {
  std::array<bool, 256> table{};
  for (const Token& token : kPunctuation) {
    if (token.text.size() > 1) table[token.text[1]] = true;
  }
  return table;
}();

// The first character is known to agree.
bool continues_as(const char* position, std::string_view spelling) {
  for (std::size_t i = 1; i < spelling.size(); ++i) {
    if (position[i] != spelling[i]) return false;
  }
  // In `f @-1`, the sign belongs to the number.
  return !is_sign(spelling.back()) || spelling.size() == 1 || !is_digit(position[spelling.size()]);
}

// Pasting and joining files leaves these behind: a no-break space, a zero-width space, and a
// byte-order mark.
std::size_t invisible_size(std::string_view text) {
  for (const std::string_view invisible : {"\xC2\xA0", "\xE2\x80\x8B", "\xEF\xBB\xBF"}) {
    if (text.starts_with(invisible)) return invisible.size();
  }
  return 0;
}

std::string complaint_about(char stray) {
  if ((stray & 0x80) != 0) return "outside quotes and comments, TPTP is plain ASCII";
  if (is_control(stray)) return "a control character with code " + std::to_string(stray);
  return "unexpected " + mention({&stray, 1});
}

}  // namespace

Lexer::Lexer(const SyntaxTree& tree, std::uint32_t file, Location start)
    : tree_(tree),
      begin_(tree.file(file).text().data()),
      next_(start == nullptr ? begin_ : start),
      end_(begin_ + tree.file(file).text().size()) {}

// Most tokens are names and single characters, after one space at most.
void Lexer::read(Token& token) {
  const char* start = next_ + (*next_ == ' ' ? 1 : 0);
  const char first = *start;
  const std::uint8_t single = kSingles[static_cast<unsigned char>(first)];
  if (single != kNoSingle && !kContinuesPunctuation[static_cast<unsigned char>(start[1])]) {
    next_ = start + 1;
    token = kPunctuation[single];
    token.text = {start, 1};
  } else if (is_lower(first) || is_upper(first)) {
    next_ = after_word(start + 1, end_);
    token = {{start, next_}, Token::kAtom, is_lower(first) ? Form::kWord : Form::kVariable};
  } else {
    token = any_token();
  }
}

Token Lexer::any_token() {
  const char* end_of_token = next_;
  skip_layout();
  const char first = *next_;
  if (is_lower(first)) return word(Form::kWord, 1);
  if (is_upper(first)) return word(Form::kVariable, 1);
  if (first == '$') return word(Form::kWord, next_[1] == '$' ? 2 : 1);
  if (first == '`' && is_upper(next_[1])) return word(Form::kWord, 1);
  if (first == '\'') return quoted(Form::kWord);
  if (first == '"') return quoted(Form::kObject);
  if (is_digit(first) || (is_sign(first) && is_digit(next_[1]))) return number();
  // What is missing at the end is missing right after the last token.
  if (next_ == end_) return {{end_of_token, end_of_token}, Token::kEnd};
  return punctuation();
}

void Lexer::skip_layout() {
  const Location end_of_token = next_;
  while (true) {
    const char first = *next_;
    if (is_space(first)) {
      ++next_;
    } else if (first == '%' || (first == '#' && is_at_hash_comment(end_of_token))) {
      next_ = std::find_if(next_, end_, ends_line);
    } else if (first == '/' && next_[1] == '*') {
      const std::size_t close = rest().find("*/", 2);
      if (close == std::string_view::npos)
        tree_.fail(Status::kSyntaxError, next_, "this comment is never closed");
      next_ += close + 2;
    } else if ((first & 0x80) != 0 && invisible_size(rest()) > 0) {
      next_ += invisible_size(rest());
    } else {
      return;
    }
  }
}

// Between statements, `#` starts a comment, as in E's output. Within one it has other uses, and a
// misspelt `#box` must not vanish. So there the comment fills its line, and starts with `# ` or
// `##`.
bool Lexer::is_at_hash_comment(Location end_of_token) const {
  if (end_of_token == begin_ || end_of_token[-1] == '.') return true;
  const std::string_view layout(end_of_token, next_);
  const std::size_t last = layout.find_last_not_of(" \t");
  return last != std::string_view::npos && ends_line(layout[last]) && open_braces_ == 0 &&
         (is_space(next_[1]) || next_[1] == '#') &&
         !follows_hash_in_formula(next_ + 1, end_of_token[-1]);
}

Token Lexer::word(Form form, std::size_t prefix) {
  const char* end = after_word(next_ + prefix, end_);
  if (end[-1] == '$') tree_.fail(Status::kSyntaxError, next_, "a name must follow `$`");
  return take(end, form);
}

Token Lexer::quoted(Form form) {
  const char mark = *next_;
  const char* end = after_plain_text(next_ + 1, end_, mark);
  for (; *end != mark; ++end) {
    if (end == end_ || *end == '\n' || *end == '\r')
      tree_.fail(Status::kSyntaxError, next_, "this quote is not closed on its line");
    if (is_control(*end)) tree_.fail(Status::kSyntaxError, end, "a control character in quotes");
    if (*end != '\\') continue;
    if (end[1] != mark && end[1] != '\\')
      tree_.fail(Status::kSyntaxError, end, "a backslash in quotes is written twice");
    ++end;
  }
  if (form == Form::kWord && end == next_ + 1)
    tree_.fail(Status::kSyntaxError, next_, "a name cannot be empty");
  return take(end + 1, form);
}

Token Lexer::number() {
  const char* end = after_digits(next_ + 1);
  if (*end == '/' && is_digit(end[1])) return take(after_digits(end + 1), Form::kNumber);
  if (*end == '.' && is_digit(end[1])) end = after_digits(end + 1);
  if (*end == 'e' || *end == 'E') {
    const char* exponent = is_sign(end[1]) ? end + 2 : end + 1;
    if (is_digit(*exponent)) end = after_digits(exponent);
  }
  return take(end, Form::kNumber);
}

Token Lexer::punctuation() {
  for (std::size_t i = kFirstPunctuation[static_cast<unsigned char>(*next_)];
       i < kPunctuation.size() && kPunctuation[i].text[0] == *next_; ++i) {
    if (!continues_as(next_, kPunctuation[i].text)) continue;
    Token token = kPunctuation[i];
    token.text = {next_, token.text.size()};
    next_ += token.text.size();
    open_braces_ += (token.kind == Token::kOpenBrace) - (token.kind == Token::kCloseBrace);
    return token;
  }
  if (const std::optional<ForeignNotation> foreign = foreign_operator(text(), next_))
    tree_.fail(Status::kSyntaxError, foreign->written.data(), foreign->complaint());
  tree_.fail(Status::kSyntaxError, next_, complaint_about(*next_));
}

Token Lexer::take(const char* end, Form form) {
  const Token token{{next_, end}, Token::kAtom, form};
  next_ = end;
  return token;
}

}  // namespace pride
