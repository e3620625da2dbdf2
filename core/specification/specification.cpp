#include "core/specification/specification.hpp"

#include <algorithm>
#include <utility>

namespace pride {
namespace {

bool is_assignment(Syntax node) {
  return node->form == Form::kIdentical || node->form == Form::kAssign;
}

bool spells(Syntax word, const Key& key) {
  return is_bare_word(word) && (word->text == key.name || word->text == key.older_name);
}

}  // namespace

std::string one_of(const std::vector<std::string_view>& words) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i)
    text.append(i == 0 ? "" : i + 1 < words.size() ? ", " : " or ").append(mention(words[i]));
  return text;
}

Setting::Setting(const SyntaxTree& tree, Key key, Syntax value, SubjectName name_of_subject)
    : tree_(tree), key_(std::move(key)) {
  if (value == nullptr) return;
  for (Syntax item : one_or_many(value)) {
    if (!is_assignment(item)) {
      add(default_, item);
      continue;
    }
    Entry& entry = overrides_[name_of_subject(item->child(0))];
    if (std::exchange(entry.subject, item->child(0)) != nullptr) {
      tree_.fail(Status::kInputError, item->at,
                 mention(key_.name) + " is given twice for this; give " + one_of(key_.values));
    }
    add(entry, item->child(1));
  }
}

void Setting::add(Entry& entry, Syntax value) const {
  const auto fail = [&](const std::string& cause) {
    tree_.fail(Status::kInputError, value->at, mention(key_.name) + cause + one_of(key_.values));
  };
  if (value->form == Form::kList && value->arity > 0) {
    for (Syntax item : value->children()) add(entry, item);
    return;
  }
  if (!is_bare_word(value) || std::ranges::count(key_.values, value->text) == 0) fail(" takes ");
  if (!key_.takes_many && !entry.values.empty()) fail(" takes just one of ");
  entry.values.push_back(value);
}

Syntaxes Setting::values_for(std::initializer_list<std::string_view> subjects) const {
  for (const std::string_view subject : subjects) {
    if (const auto found = overrides_.find(subject); found != overrides_.end())
      return found->second.values;
  }
  return default_.values;
}

bool Setting::is(std::string_view value, std::initializer_list<std::string_view> subjects) const {
  return std::ranges::count(values_for(subjects), value, &SyntaxNode::text) > 0;
}

void Setting::require(std::initializer_list<std::string_view> subjects, Location use,
                      std::string_view need) const {
  if (!values_for(subjects).empty()) return;
  tree_.fail(Status::kInputError, use,
             std::string(need) + " needs " + mention(key_.name) +
                 " in the logic specification: " + one_of(key_.values));
}

Specification::Specification(const SyntaxTree& tree, Syntax formula)
    : tree_(tree), logic_(is_assignment(formula) ? formula->child(0) : formula) {
  if (!is_bare_word(logic_))
    tree.fail(Status::kInputError, formula->at, "expected `LOGIC == [KEY == VALUE, ...]`");
  if (is_assignment(formula)) assignments_ = one_or_many(formula->children()[1]);
}

void Specification::allow(const std::vector<Key>& keys) const {
  for (Syntax item : assignments_) {
    const auto is_assigned = [&](const Key& key) { return spells(item->child(0), key); };
    if (is_assignment(item) && std::ranges::any_of(keys, is_assigned)) continue;
    if (keys.empty())
      tree_.fail(Status::kInputError, item->at, mention(logic_->text) + " has no keys");
    std::vector<std::string_view> names;
    for (const Key& key : keys) names.push_back(key.name);
    tree_.fail(Status::kInputError, item->at,
               "expected `KEY == VALUE`, where " + mention(logic_->text) + " has the key " +
                   one_of(names));
  }
}

Setting Specification::read(const Key& key, Setting::SubjectName name_of_subject) const {
  Syntax value = nullptr;
  for (Syntax item : assignments_) {
    if (!is_assignment(item) || !spells(item->child(0), key)) continue;
    if (std::exchange(value, item->child(1)) != nullptr) {
      tree_.fail(Status::kInputError, item->at,
                 mention(key.name) + " is given twice; give it once, with " + one_of(key.values));
    }
  }
  return {tree_, key, value, name_of_subject};
}

Setting Specification::read_without_overrides(const Key& key) const {
  return read(key, [&](Syntax subject) -> std::string {
    tree_.fail(Status::kInputError, subject->at,
               mention(key.name) + " takes " + one_of(key.values));
  });
}

std::string_view Specification::value_of(const Key& key) const {
  const Setting setting = read_without_overrides(key);
  setting.require({}, logic_->at, mention(logic_->text));
  return setting.values_for({})[0]->text;
}

std::vector<std::string_view> Specification::values_of(const Key& key) const {
  const Setting setting = read_without_overrides(key);
  std::vector<std::string_view> values;
  for (Syntax value : setting.values_for({})) values.push_back(value->text);
  return values;
}

}  // namespace pride
