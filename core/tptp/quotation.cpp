#include "core/tptp/quotation.hpp"

#include "core/tptp/lexer.hpp"

namespace pride {
namespace {

// Takes the comma or bracket after the field too.
Quotation::Tokens next_field(Lexer& lexer) {
  Quotation::Tokens tokens;
  int depth = 0;
  for (Token token = lexer.next(); token.kind != Token::kEnd; token = lexer.next()) {
    const Token::Kind kind = token.kind;
    if (kind == Token::kOpen || kind == Token::kOpenList || kind == Token::kOpenBrace) ++depth;
    if (kind == Token::kClose || kind == Token::kCloseList || kind == Token::kCloseBrace) --depth;
    if (depth < 0 || (depth == 0 && kind == Token::kComma)) break;
    tokens.push_back(token.text);
  }
  return tokens;
}

}  // namespace

Quotation::Quotation(const SyntaxTree& tree, std::uint32_t file, Location start) {
  Lexer lexer(tree, file, start);
  keyword = lexer.next().text;
  lexer.next();
  name = next_field(lexer).front();
  role = next_field(lexer);
  formula = next_field(lexer);
}

std::string on_one_line(const Quotation::Tokens& tokens) {
  std::string line;
  Location end = tokens.front().data();
  for (const std::string_view token : tokens) {
    line.append(token.data() == end ? "" : " ").append(token);
    end = token.data() + token.size();
  }
  return line;
}

}  // namespace pride
