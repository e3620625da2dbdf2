// Recursive descent over one grammar for all dialects, less the tokens that a dialect lacks.
// TPTP has no precedence: unlike connectives need brackets, and a binder takes the next unit only.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"
#include "core/tptp/lexer.hpp"

namespace pride {

struct Include {
  Syntax path = nullptr;
  Syntax selection = nullptr;  // a list of names, or null for everything
};

class Parser {
 public:
  static constexpr std::uint32_t kDeepestNesting = 30'000;
  // Programs write a long conjunction as `((a & b) & c) & …`, which is not deep once flattened.
  static constexpr std::uint32_t kDeepestBrackets = 150'000;

  Parser(SyntaxTree& tree, std::uint32_t file, Meter& meter);

  bool at_end() const { return token_.kind == Token::kEnd; }
  bool at_include() const { return token_.text == "include"; }
  std::variant<Statement, Include> next();

 private:
  class Nesting;

  // parser.cpp
  Include include();
  Statement statement(Dialect dialect);
  Syntax name();
  Syntax role();
  Syntax general_term();
  Syntax general_data();

  // parser_formulas.cpp
  Syntax formula();
  Syntax sequent(Syntax antecedents);
  Syntax junction(Syntax list, Form form);
  Syntax chain();
  Syntax unit();
  Syntax operand();
  Syntax bracketed();
  Syntax binder(Form form);
  Syntax bound_variable();
  Syntax flattened(Syntax node, std::uint32_t depth);

  // parser_modalities.cpp
  Syntax long_modality();
  Syntax short_modality();
  Syntax qmltp_modality();
  Syntax modal_parameter();

  // parser_qmltp.cpp
  Statement qmltp_logic();
  Syntax qmltp_condition();
  Syntax qmltp_system();

  // parser_older_forms.cpp
  [[noreturn]] void refuse_ddl() const;
  Syntax without_type_abstraction(Syntax formula);
  Syntax defined_word();
  Syntax let_argument();
  Syntax older_assignment(Syntax definition);
  Syntax older_parameter(Syntax parameter, std::vector<Syntax>& bound, bool must_be_bound);

  // parser_errors.cpp
  [[noreturn]] void fail(std::string_view cause) const;
  [[noreturn]] void fail_expecting(std::string_view what) const;
  [[noreturn]] void fail_in_dialect() const;
  [[noreturn]] void fail_without_period(Location end_of_statement) const;
  [[noreturn]] void fail_with_advice(std::string cause, std::string_view advice) const;
  [[noreturn]] void refuse_nesting(Location at, std::uint32_t limit) const;

  Token advance() {
    meter_.tick();
    const Token taken = token_;
    lexer_.read(token_);
    return taken;
  }
  Token peek() const { return Lexer(lexer_).next(); }
  bool accept(Token::Kind kind) {
    if (token_.kind != kind) return false;
    advance();
    return true;
  }
  void expect(Token::Kind kind, std::string_view what) {
    if (!accept(kind)) fail_expecting(what);
  }
  void expect(Form form, std::string_view what);
  void require(Dialect least) const {
    if (dialect_ < least) fail_in_dialect();
  }

  // The next token as a node, with `(argument, …)` if it is a word that has them.
  Syntax atom(Syntax (Parser::*argument)());
  Syntax list(Syntax (Parser::*item)());
  void push_items(Syntax (Parser::*item)());
  std::string_view spelling_of(const Token& token);
  // A node whose children are those pushed since there were `first`.
  Syntax reduce(Form form, std::string_view text, Location at, std::size_t first);
  Syntax join(Form form, Syntax left, Syntax right);

  SyntaxTree& tree_;
  std::uint32_t file_;
  Meter& meter_;
  Lexer lexer_;
  Token token_;
  Dialect dialect_ = Dialect::kThf;
  std::uint32_t brackets_ = 0;  // the round ones that are open
  std::uint32_t depth_ = 0;     // all other nesting
  bool is_deep_ = false;        // the two together have passed kDeepestNesting in this statement
  std::vector<Syntax> pending_;
};

// Every cycle of calls in the parser passes through one of these.
class Parser::Nesting {
 public:
  explicit Nesting(Parser& parser) : Nesting(parser, parser.depth_, kDeepestNesting) {}
  Nesting(Parser& parser, std::uint32_t& depth, std::uint32_t limit) : depth_(depth) {
    if (++depth_ > limit) parser.refuse_nesting(parser.token_.at(), limit);
    parser.is_deep_ |= parser.depth_ + parser.brackets_ > kDeepestNesting;
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

 private:
  std::uint32_t& depth_;
};

}  // namespace pride
