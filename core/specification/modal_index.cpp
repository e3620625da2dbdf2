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

Syntax parameter_value(const SyntaxTree& tree, Syntax modality, std::string_view key) {
  if (modality->arity != 1 || modality->child(0)->form != Form::kAssign ||
      !modality->child(0)->child(0)->is_word(key)) {
    tree.fail(Status::kInputError, modality->at,
              mention(modality->text) + " takes the parameter `" + std::string(key) + " := ...`");
  }
  return modality->child(0)->child(1);
}

std::set<std::string> group_indices(const SyntaxTree& tree, Syntax modality, std::string_view key) {
  Syntax group = parameter_value(tree, modality, key);
  if (group->form != Form::kList || group->arity == 0)
    tree.fail(Status::kInputError, group->at, "expected a list of agents, such as `[a,b]`");
  std::set<std::string> indices;
  for (Syntax agent : group->children()) {
    std::string index = "#";
    append_term(tree, agent, index);
    indices.insert(index);
  }
  return indices;
}

}  // namespace pride
