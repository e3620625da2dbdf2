// Formulas, terms and types, from the loosest binding to the tightest.
#include <array>
#include <string>

#include "core/tptp/parser.hpp"

namespace pride {
namespace {

bool is_connective(const Token& token) {
  return token.form >= Form::kNot && token.form <= Form::kUnequal;
}

bool can_repeat(Form form) { return form < Form::kImplies || form > Form::kNand; }

}  // namespace

Syntax Parser::formula() {
  Syntax left = chain();
  if (token_.kind == Token::kSequentArrow) return sequent(left);
  if (token_.kind != Token::kRelation) return left;
  const Nesting nesting(*this);
  require(token_.least_dialect);
  const Token relation = advance();
  return tree_.make(relation.form, relation.text, left->at, std::array{left, formula()});
}

// `[a,b] --> [c,d]` is `(a & b) => (c | d)`.
Syntax Parser::sequent(Syntax antecedents) {
  const Nesting nesting(*this);
  require(Dialect::kFof);
  if (antecedents->form != Form::kList)
    fail("`-->` stands between two lists, as in `[p,q] --> [r]`; implication is written `=>`");
  advance();
  Syntax succedents = list(&Parser::formula);
  return tree_.make(Form::kImplies, "=>", antecedents->at,
                    std::array{junction(antecedents, Form::kAnd), junction(succedents, Form::kOr)});
}

Syntax Parser::junction(Syntax list, Form form) {
  const bool is_and = form == Form::kAnd;
  if (list->arity == 0) return tree_.make(Form::kWord, is_and ? "$true" : "$false", list->at);
  if (list->arity == 1) return list->child(0);
  return tree_.make(form, is_and ? "&" : "|", list->at, list->children());
}

Syntax Parser::chain() {
  Syntax left = unit();
  if (token_.kind != Token::kInfix) return left;
  require(token_.least_dialect);
  const Token infix = token_;
  const std::size_t first = pending_.size();
  pending_.push_back(left);
  do {
    advance();
    pending_.push_back(unit());
  } while (token_.is(infix.form) && can_repeat(infix.form));
  if (token_.kind == Token::kInfix)
    fail(mention(token_.text) + " after " + mention(infix.text) + " needs brackets");
  return reduce(infix.form, infix.text, left->at, first);
}

Syntax Parser::unit() {
  Syntax left = operand();
  if (token_.kind != Token::kEquality) return left;
  const Form form = advance().form;
  return join(form, left, operand());
}

Syntax Parser::operand() {
  if (token_.kind == Token::kOpen) return bracketed();
  const Nesting nesting(*this);
  require(token_.least_dialect);
  switch (token_.kind) {
    case Token::kAtom: return token_.text[0] == '$' ? defined_word() : atom(&Parser::formula);
    case Token::kBinder: return binder(token_.form);
    case Token::kNot: {
      const Token sign = advance();
      const std::size_t first = pending_.size();
      if (!token_.is(Form::kApply)) pending_.push_back(unit());
      return reduce(Form::kNot, sign.text, sign.at(), first);
    }
    case Token::kOpenList:
      require(Dialect::kFof);
      return peek().kind == Token::kHash ? short_modality() : list(&Parser::formula);
    case Token::kOpenBrace: return long_modality();
    case Token::kShortModality: return short_modality();
    case Token::kLess:
      if (peek().kind != Token::kHash) fail_expecting("a formula or term");
      return short_modality();
    case Token::kHash:
      if (peek().kind != Token::kOpenList) return qmltp_modality();
      require(Dialect::kTff);
      return binder(Form::kChoice);
    default: fail_expecting("a formula or term");
  }
}

Syntax Parser::bracketed() {
  const Nesting nesting(*this, brackets_, kDeepestBrackets);
  advance();
  Syntax content = nullptr;
  if (is_connective(token_) && dialect_ == Dialect::kThf && peek().kind == Token::kClose) {
    const Token connective = advance();
    content = tree_.make(connective.form, connective.text, connective.at());
  } else {
    content = formula();
  }
  expect(Token::kClose, "`)`");
  return content;
}

Syntax Parser::binder(Form form) {
  const Token token = advance();
  const std::size_t first = pending_.size();
  if (!accept(Token::kOpenList)) {
    const bool may_negate = form == Form::kForall && !token_.is(Form::kVariable);
    fail(std::string(may_negate ? "negation is written `~`; " : "") + "the variables after " +
         mention(token.text) + " stand in square brackets, as in `" + std::string(token.text) +
         "[X]: ...`");
  }
  push_items(&Parser::bound_variable);
  expect(Token::kCloseList, "`,` or `]`");
  expect(Form::kColon, "`:`");
  pending_.push_back(unit());
  return reduce(form, token.text, token.at(), first);
}

Syntax Parser::bound_variable() {
  if (!token_.is(Form::kVariable)) fail_expecting("a variable, which starts with a capital letter");
  const Token variable = advance();
  const std::size_t first = pending_.size();
  if (token_.is(Form::kColon) || dialect_ == Dialect::kThf) {
    require(Dialect::kTcf);
    expect(Form::kColon, "`:` and the variable's type");
    pending_.push_back(chain());
  }
  return reduce(Form::kVariable, variable.text, variable.at(), first);
}

// Makes one chain of each nest of `&` or of `|`, and refuses what is too deep even so.
Syntax Parser::flattened(Syntax node, std::uint32_t depth) {
  if (node->arity == 0) return node;
  if (depth == kDeepestNesting) refuse_nesting(node->at, kDeepestNesting);
  const bool is_associative = node->form == Form::kAnd || node->form == Form::kOr;
  const std::size_t first = pending_.size();
  std::vector<Syntax> later(node->children().rbegin(), node->children().rend());
  while (!later.empty()) {
    meter_.tick();
    Syntax child = later.back();
    later.pop_back();
    if (is_associative && child->form == node->form && child->arity > 0) {
      later.insert(later.end(), child->children().rbegin(), child->children().rend());
    } else {
      pending_.push_back(flattened(child, depth + 1));
    }
  }
  return reduce(node->form, node->text, node->at, first);
}

}  // namespace pride
