// Cuts text into tokens. A lexer is cheap to copy, which is how the parser looks ahead.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/syntax/syntax.hpp"

namespace pride {

struct Token {
  enum Kind : std::uint8_t {
    // These have a form.
    kAtom,
    kNot,
    kBinder,
    kEquality,
    kInfix,
    kRelation,  // binds more loosely than kInfix: `:`, `:=`, `==`, `<<`
    kShortModality,

    kOpen,
    kClose,
    kOpenList,
    kCloseList,
    kOpenBrace,
    kCloseBrace,
    kComma,
    kPeriod,
    kSemicolon,
    kSequentArrow,
    kHash,
    kLess,
    kMinus,
    kEnd,
  };

  std::string_view text;
  Kind kind = kEnd;
  Form form = Form::kWord;
  Dialect least_dialect = Dialect::kCnf;

  Location at() const { return text.data(); }
  bool is(Form wanted) const { return kind <= kShortModality && form == wanted; }
};

class Lexer {
 public:
  // Starts at the beginning of the file, unless `start` is a place in it.
  Lexer(const SyntaxTree& tree, std::uint32_t file, Location start = nullptr);

  // Writes in place, since copying a token that was just put together stalls the processor.
  void read(Token& token);
  Token next() {
    Token token;
    read(token);
    return token;
  }
  std::string_view text() const { return {begin_, end_}; }

 private:
  Token any_token();
  void skip_layout();
  bool is_at_hash_comment(Location end_of_token) const;
  Token word(Form form, std::size_t prefix);
  Token quoted(Form form);
  Token number();
  Token punctuation();
  Token take(const char* end, Form form);
  std::string_view rest() const { return {next_, end_}; }

  const SyntaxTree& tree_;
  const char* begin_;
  const char* next_;
  const char* end_;
  int open_braces_ = 0;
};

}  // namespace pride
