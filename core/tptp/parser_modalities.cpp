// The many spellings of non-classical connectives, which all give the same shape of tree.
#include <array>

#include "core/tptp/parser.hpp"

namespace pride {

// `{$box(#a)} @ (p)`, or the older `{$box:#a}(p)`. In THF, `@` is ordinary application.
Syntax Parser::long_modality() {
  advance();
  if (!token_.is(Form::kWord)) fail_expecting("the name of a connective");
  Syntax word = atom(&Parser::modal_parameter);
  if (word->arity == 0 && token_.is(Form::kColon) && peek().kind == Token::kHash) {
    advance();
    word = tree_.make(Form::kWord, word->text, word->at, std::array{modal_parameter()});
  }
  expect(Token::kCloseBrace, "`}`");
  Syntax modality = tree_.make(Form::kModality, word->text, word->at, word->children());

  if (dialect_ != Dialect::kThf && token_.is(Form::kApply)) {
    advance();
  } else if (token_.kind != Token::kOpen) {
    return modality;
  }
  const std::size_t first = pending_.size();
  pending_.push_back(modality);
  expect(Token::kOpen, "`(`");
  push_items(&Parser::formula);
  expect(Token::kClose, "`,` or `)`");
  return reduce(Form::kApply, {}, modality->at, first);
}

// `[.] p` and `<.> p`, or with an index the older `[#a] p` and `<#a> p`.
Syntax Parser::short_modality() {
  const Token opening = advance();
  std::string_view text = opening.text;
  const std::size_t first = pending_.size();
  if (opening.kind != Token::kShortModality) {
    pending_.push_back(modal_parameter());
    if (opening.kind == Token::kLess) {
      expect(Form::kArrow, "`>`");
      text = "<.>";
    } else {
      expect(Token::kCloseList, "`]`");
      text = "[.]";
    }
  }
  Syntax modality = reduce(Form::kModality, text, opening.at(), first);
  const bool stands_alone =
      token_.kind == Token::kRelation || token_.kind == Token::kClose || token_.is(Form::kApply);
  return stands_alone ? modality : join(Form::kApply, modality, unit());
}

// `#box : p` and `#dia(a) : p`.
Syntax Parser::qmltp_modality() {
  const Location at = advance().at();
  if (token_.text != "box" && token_.text != "dia") fail_expecting("`box` or `dia`");
  Syntax word = atom(&Parser::formula);
  expect(Form::kColon, "`:`");
  const std::size_t first = pending_.size();
  for (Syntax index : word->children())
    pending_.push_back(tree_.make(Form::kIndex, {}, index->at, {&index, 1}));
  Syntax modality = reduce(Form::kModality, word->text == "box" ? "$box" : "$dia", at, first);
  return join(Form::kApply, modality, unit());
}

Syntax Parser::modal_parameter() {
  if (token_.kind != Token::kHash) return formula();
  const Location at = advance().at();
  Syntax index = operand();
  return tree_.make(Form::kIndex, {}, at, {&index, 1});
}

}  // namespace pride
