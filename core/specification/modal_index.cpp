#include "core/specification/modal_index.hpp"

#include "core/typing/numerals.hpp"

namespace pride {
namespace {

[[noreturn]] void refuse(const SyntaxTree& tree, Syntax index) {
  tree.fail(Status::kInappropriate, index->at,
            "a modality takes one index, which is a name, a number or a term without variables, as "
            "in `#a`");
}

void append_term(const SyntaxTree& tree, Syntax term, std::string& text) {
  if (term->form != Form::kWord && term->form != Form::kNumber && term->form != Form::kObject)
    refuse(tree, term);
  text += term->form == Form::kNumber ? canonical_number(tree, term).name : std::string(term->text);
  for (std::size_t i = 0; i < term->arity; ++i)
    append_term(tree, term->child(i), text += i == 0 ? '(' : ',');
  if (term->arity > 0) text += ')';
}

}  // namespace

std::string modal_index(const SyntaxTree& tree, Syntax modality) {
  if (modality->form != Form::kModality) {
    tree.fail(Status::kInputError, modality->at,
              "`$modalities` is overridden by connective, as in `{$box(#a)} == ...`");
  }
  std::string index = "#";
  if (modality->arity == 0) return index;
  if (modality->arity > 1 || modality->child(0)->form != Form::kIndex)
    refuse(tree, modality->child(0));
  append_term(tree, modality->child(0)->child(0), index);
  return index;
}

}  // namespace pride
