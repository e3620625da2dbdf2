#include "core/check/justification.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "core/check/rejection.hpp"

namespace pride::check {
namespace {

Syntaxes items_of(Syntax list) {
  require(list->form == Form::kList, "expected a list in its source");
  return list->children();
}

}  // namespace

Syntax Parent::value_of(std::string_view kind, std::string_view variable) const {
  for (Syntax detail : details) {
    if (is_record(detail, kind, 2) && detail->child(0)->text == variable) return detail->child(1);
  }
  return nullptr;
}

Justification::Justification(Syntax source)
    : is_leaf_(is_record(source, "introduced", 3) || is_record(source, "introduced", 2)) {
  require(is_leaf_ || is_record(source, "inference", 3),
          "its source must be `file`, `introduced` or `inference`, with all their arguments");
  rule_ = source->child(0)->text;
  records_ = items_of(source->child(1));
  for (Syntax parent : source->arity == 3 ? items_of(source->child(2)) : Syntaxes()) {
    parents_.push_back(parent->form == Form::kColon
                           ? Parent{parent->child(0), items_of(parent->child(1))}
                           : Parent{parent, {}});
    require(parents_.back().name->arity == 0, "a parent must be the name of a step");
  }
  if (record("instance", 2) != nullptr) take_instances();
}

// They stand for the parents, which a plain proof lists bare.
void Justification::take_instances() {
  std::unordered_set<std::string_view> listed;
  std::unordered_set<std::string_view> used;
  for (const Parent& parent : std::exchange(parents_, {})) listed.insert(parent.name->text);
  for (Syntax instance : records_) {
    if (!is_record(instance, "instance", 2)) continue;
    parents_.push_back({instance->child(0), items_of(instance->child(1))});
    used.insert(instance->child(0)->text);
  }
  require(listed == used, "its instances must be of its parents, and of all");
}

Syntax Justification::record(std::string_view name, std::size_t arity) const {
  const auto found =
      std::ranges::find_if(records_, [&](Syntax node) { return is_record(node, name, arity); });
  return found == records_.end() ? nullptr : *found;
}

Syntaxes Justification::items(std::string_view name) const {
  Syntax found = record(name, 1);
  return found == nullptr ? Syntaxes{} : items_of(found->child(0));
}

bool Justification::has_status(std::string_view status) const {
  Syntax found = record("status", 1);
  return found != nullptr && found->child(0)->is_word(status);
}

bool Justification::declares(std::string_view kind, std::string_view symbol) const {
  Syntax found = record("new_symbols", 2);
  return found != nullptr && found->child(0)->is_word(kind) &&
         std::ranges::count(items_of(found->child(1)), symbol, &SyntaxNode::text) > 0;
}

Syntax content_of(Syntax data) {
  require(data->form == Form::kData, "expected `$thf(…)`, `$tff(…)` or `$fot(…)` in its source");
  return data->child(0);
}

Dialect dialect_of(Syntax data) {
  if (data->text == "$thf") return Dialect::kThf;
  return data->text == "$tff" ? Dialect::kTff : Dialect::kFof;
}

}  // namespace pride::check
