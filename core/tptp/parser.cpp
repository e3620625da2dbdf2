// Statements and their annotations, and the handling of tokens.
#include "core/tptp/parser.hpp"

#include <array>
#include <optional>
#include <string>
#include <utility>

#include "core/text/words.hpp"

namespace pride {
namespace {

std::optional<Dialect> dialect_named(std::string_view name) {
  for (const Dialect dialect :
       {Dialect::kThf, Dialect::kTff, Dialect::kFof, Dialect::kCnf, Dialect::kTcf}) {
    if (name == name_of(dialect)) return dialect;
  }
  if (name == "qmf") return Dialect::kFof;
  return std::nullopt;
}

bool is_name(const Token& token) {
  if (token.is(Form::kNumber)) return token.text.find_first_of("./eE") == std::string_view::npos;
  return token.is(Form::kWord) && token.least_dialect == Dialect::kCnf;
}

}  // namespace

Parser::Parser(SyntaxTree& tree, std::uint32_t file, Meter& meter)
    : tree_(tree), file_(file), meter_(meter), lexer_(tree, file), token_(lexer_.next()) {}

std::variant<Statement, Include> Parser::next() {
  if (token_.text == "ddl") refuse_ddl();
  const std::optional<Dialect> dialect = dialect_named(token_.text);
  const bool is_command = token_.text == "tpi";
  if (!dialect && !is_command && token_.text != "include")
    fail_expecting("`thf`, `tff`, `tcf`, `fof`, `cnf` or `include`");
  const Token keyword = advance();
  expect(Token::kOpen, "`(`");
  std::variant<Statement, Include> input;
  if (dialect) {
    Statement& read = input.emplace<Statement>(statement(*dialect));
    read.is_qmltp = keyword.text == "qmf";
    read.start = keyword.at();
  } else if (is_command) {
    input = qmltp_logic();
  } else {
    input = include();
  }
  const Location last_bracket = token_.at();
  expect(Token::kClose, "`)`");
  if (!accept(Token::kPeriod)) fail_without_period(last_bracket + 1);
  return input;
}

Include Parser::include() {
  if (!token_.is(Form::kWord)) fail_expecting("a path in single quotes");
  Include include{name()};
  if (!accept(Token::kComma)) return include;
  if (token_.is(Form::kProduct)) {
    advance();
  } else {
    include.selection = list(&Parser::name);
  }
  if (token_.kind == Token::kComma)
    tree_.fail(Status::kInappropriate, token_.at(), "name spaces are not supported");
  return include;
}

Statement Parser::statement(Dialect dialect) {
  dialect_ = dialect;
  Statement statement{dialect, file_, name()};
  expect(Token::kComma, "`,`");
  statement.role = role();
  expect(Token::kComma, "`,`");
  statement.formula = without_type_abstraction(formula());
  if (accept(Token::kComma)) statement.source = general_term();
  if (accept(Token::kComma)) statement.information = general_term();
  if (!std::exchange(is_deep_, false)) return statement;
  for (Syntax* part :
       {&statement.role, &statement.formula, &statement.source, &statement.information}) {
    if (*part != nullptr) *part = flattened(*part, 0);
  }
  return statement;
}

Syntax Parser::name() {
  if (!is_name(token_)) fail_expecting("a name (in lower case, in single quotes, or an integer)");
  const Token token = advance();
  return tree_.make(token.form, spelling_of(token), token.at());
}

Syntax Parser::role() {
  if (!is_lower_word(token_.text)) fail_expecting("a role, such as `axiom`");
  const Token word = advance();
  const std::size_t first = pending_.size();
  if (accept(Token::kMinus)) pending_.push_back(general_term());
  return reduce(Form::kWord, word.text, word.at(), first);
}

Syntax Parser::general_term() {
  const Nesting nesting(*this);
  Syntax data = general_data();
  if (!token_.is(Form::kColon)) return data;
  advance();
  return join(Form::kColon, data, general_term());
}

Syntax Parser::general_data() {
  if (token_.kind == Token::kOpenList) return list(&Parser::general_term);
  if (token_.kind != Token::kAtom) fail_expecting("an annotation");
  std::optional<Dialect> dialect;
  if (token_.text.starts_with('$'))
    dialect = token_.text == "$fot" ? Dialect::kFof : dialect_named(token_.text.substr(1));
  if (!dialect) return atom(&Parser::general_term);

  const Token word = advance();
  const Dialect outer = std::exchange(dialect_, *dialect);
  expect(Token::kOpen, "`(`");
  Syntax content = formula();
  expect(Token::kClose, "`)`");
  dialect_ = outer;
  return tree_.make(Form::kData, word.text, word.at(), {&content, 1});
}

void Parser::expect(Form form, std::string_view what) {
  if (!token_.is(form)) fail_expecting(what);
  advance();
}

Syntax Parser::atom(Syntax (Parser::*argument)()) {
  const Token token = advance();
  const std::size_t first = pending_.size();
  if (token.form == Form::kWord && accept(Token::kOpen)) {
    push_items(argument);
    expect(Token::kClose, "`,` or `)`");
  }
  return reduce(token.form, spelling_of(token), token.at(), first);
}

Syntax Parser::list(Syntax (Parser::*item)()) {
  const Location at = token_.at();
  const std::size_t first = pending_.size();
  expect(Token::kOpenList, "`[`");
  if (token_.kind != Token::kCloseList) push_items(item);
  expect(Token::kCloseList, "`,` or `]`");
  return reduce(Form::kList, {}, at, first);
}

void Parser::push_items(Syntax (Parser::*item)()) {
  do {
    pending_.push_back((this->*item)());
  } while (accept(Token::kComma));
}

// A name has one spelling in the tree, however it was quoted.
std::string_view Parser::spelling_of(const Token& token) {
  if (token.text[0] == '`') return tree_.keep(quote(token.text.substr(1)));
  if (token.text[0] != '\'') return token.text;
  const std::string_view content = token.text.substr(1, token.text.size() - 2);
  return is_lower_word(content) ? content : token.text;
}

Syntax Parser::reduce(Form form, std::string_view text, Location at, std::size_t first) {
  Syntax node = tree_.make(form, text, at, Syntaxes(pending_).subspan(first));
  pending_.resize(first);
  return node;
}

Syntax Parser::join(Form form, Syntax left, Syntax right) {
  return tree_.make(form, {}, left->at, std::array{left, right});
}

}  // namespace pride
