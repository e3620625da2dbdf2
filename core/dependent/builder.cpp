#include "core/dependent/builder.hpp"

#include <algorithm>

#include "core/text/words.hpp"

namespace pride::dependent {

Builder::Builder(SyntaxTree& tree, Meter& meter) : tree_(tree), meter_(meter) {
  for (const Statement& statement : tree.statements()) {
    reserve_names(statement.name);
    reserve_names(statement.formula);
  }
}

void Builder::reserve_names(Syntax node) {
  tick();
  taken_.insert(node->text);
  for (Syntax child : node->children()) reserve_names(child);
}

std::string_view Builder::fresh(std::string_view stem, std::string_view subject) {
  std::string wanted(stem);
  if (!subject.empty()) wanted += '_';
  std::ranges::copy_if(subject, std::back_inserter(wanted), is_word_character);
  std::string unused = wanted;
  for (std::size_t& number = last_numbers_[wanted]; taken_.contains(unused); tick())
    unused = wanted + '_' + std::to_string(++number);
  return *taken_.insert(tree_.keep(unused)).first;
}

std::string_view Builder::fresh_variable(std::string_view like) {
  return fresh(like.empty() ? "X" : like.substr(0, like.find('_')));
}

Syntax Builder::make(Form form, std::initializer_list<Syntax> children) {
  tick();
  return tree_.make(form, {}, at_, children);
}

Syntax Builder::word(std::string_view name) { return tree_.make(Form::kWord, name, at_); }

Syntax Builder::variable(std::string_view name) { return tree_.make(Form::kVariable, name, at_); }

Syntax Builder::typed_variable(std::string_view name, Syntax type) {
  return tree_.make(Form::kVariable, name, at_, {&type, 1});
}

Syntax Builder::apply(Syntax head, Syntaxes args) {
  tick();
  if (args.empty()) return head;
  const Syntaxes front = head->form == Form::kApply ? head->children() : Syntaxes{&head, 1};
  std::vector<Syntax> children(front.begin(), front.end());
  children.insert(children.end(), args.begin(), args.end());
  return tree_.make(Form::kApply, {}, head->at, children);
}

Syntax Builder::bind(Form form, std::vector<Syntax> variables, Syntax body) {
  if (variables.empty() || body == nullptr) return body;
  variables.push_back(body);
  return tree_.make(form, {}, at_, variables);
}

Syntax Builder::both(Syntax left, Syntax right) {
  if (left == nullptr || right == nullptr) return left == nullptr ? right : left;
  return make(Form::kAnd, {left, right});
}

Syntax Builder::all_of(Syntaxes formulas) {
  meter_.tick(formulas.size());
  if (formulas.size() > 1) return tree_.make(Form::kAnd, {}, at_, formulas);
  return formulas.empty() ? nullptr : formulas[0];
}

Syntax Builder::implies(Syntax premise, Syntax conclusion) {
  if (premise == nullptr || conclusion == nullptr) return conclusion;
  return make(Form::kImplies, {premise, conclusion});
}

Syntax Builder::replace(Syntax node, const Replacements& replacements) {
  tick();
  if (node->form == Form::kVariable) {
    const auto found = replacements.find(node->text);
    return found == replacements.end() ? node : found->second;
  }
  if (node->arity == 0) return node;
  std::vector<Syntax> children;
  if (is_binder(node)) {
    Replacements inner = replacements;
    for (Syntax bound : node->variables()) {
      const std::string_view name = fresh_variable(bound->text);
      children.push_back(typed_variable(name, replace(bound->child(0), inner)));
      inner[bound->text] = variable(name);
    }
    children.push_back(replace(node->body(), inner));
  } else {
    for (Syntax child : node->children()) children.push_back(replace(child, replacements));
  }
  return tree_.make(node->form, node->text, node->at, children);
}

bool Builder::is_same(Syntax one, Syntax other) const {
  tick();
  if (one == other) return true;
  const bool is_named = one->form <= Form::kObject;
  return one->form == other->form && (!is_named || one->text == other->text) &&
         std::ranges::equal(one->children(), other->children(),
                            [&](Syntax left, Syntax right) { return is_same(left, right); });
}

bool Builder::mentions_universe(Syntax node) const {
  tick();
  return is_universe(node) || std::ranges::any_of(node->children(), [&](Syntax child) {
           return mentions_universe(child);
         });
}

}  // namespace pride::dependent
