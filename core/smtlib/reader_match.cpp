// `match` is a chain of conditionals, in which a pattern's variables stand for selected fields.
#include <algorithm>

#include "core/smtlib/reader.hpp"
#include "core/text/words.hpp"

namespace pride::smtlib {

Value Reader::match(const Expression& expression, Type hint) {
  expect(expression.size() == 3, expression, "`(match TERM ((PATTERN TERM) ...))`");
  const Value subject = shared(term(expression[1]));
  const std::vector<const Expression*> chosen = cases_by_constructor(expression, subject.sort);
  Values results;
  std::vector<const Expression*> branches;
  for (const Expression& branch : expression[2].items) {
    const Constructor* constructor = constructor_in(branch[0], subject.sort);
    bind_pattern(branch[0], subject,
                 constructor == nullptr ? Values() : selected_fields(*constructor, subject));
    const Value result = term(branch[1], results.empty() ? hint : results[0].sort);
    unbind_pattern(branch[0], subject.sort);
    if (std::ranges::count(chosen, &branch) == 0) continue;
    results.push_back(result);
    branches.push_back(&branch);
  }
  Type sort = common_sort(results);
  Value result = coerced(results.back(), sort, (*branches.back())[1]);
  for (std::size_t i = results.size() - 1; i-- > 0;) {
    const Expression& branch = *branches[i];
    result = conditional(test(*constructor_in(branch[0], subject.sort), subject),
                         coerced(results[i], sort, branch[1]), shared(result));
  }
  return result;
}

// Null for a variable.
const Reader::Constructor* Reader::constructor_in(const Expression& pattern, Type sort) {
  const bool is_applied = pattern.size() > 0;
  const Expression& name = symbol(is_applied ? pattern[0] : pattern);
  const Meaning* meaning = find_function(name.name());
  if (meaning == nullptr || meaning->constructor == nullptr ||
      !sort->is(meaning->function.range->index)) {
    if (!is_applied) return nullptr;
    fail(Status::kTypeError, name,
         mention(name.name()) + " is no constructor of " + mention(build_.written(sort)));
  }
  const std::size_t fields = is_applied ? pattern.size() - 1 : 0;
  if (fields != meaning->function.domains.size())
    fail_arity(name, meaning->function.domains.size(), fields);
  return meaning->constructor;
}

// For each constructor of the sort, the first case that takes it.
std::vector<const Expression*> Reader::cases_by_constructor(const Expression& expression,
                                                            Type sort) {
  if (sort->is_variable || !datatypes_.contains(sort->index)) {
    fail(Status::kTypeError, expression[1],
         "expected a datatype, but found the sort " + mention(build_.written(sort)));
  }
  const std::deque<Constructor>& constructors = datatypes_.at(sort->index);
  std::vector<const Expression*> chosen(constructors.size());
  for (const Expression& branch : expression[2].items) {
    expect(branch.size() == 2, branch, "`(PATTERN TERM)`");
    const Constructor* constructor = constructor_in(branch[0], sort);
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      if (chosen[i] == nullptr && (constructor == nullptr || constructor == &constructors[i]))
        chosen[i] = &branch;
    }
  }
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (chosen[i] == nullptr) {
      fail(Status::kTypeError, expression,
           "this has no case for " + mention(unquote(constructors[i].function.name)));
    }
  }
  return chosen;
}

void Reader::bind_pattern(const Expression& pattern, const Value& whole, const Values& fields) {
  if (constructor_in(pattern, whole.sort) == nullptr) bind(pattern, whole);
  for (std::size_t i = 1; i < pattern.size(); ++i) bind(symbol(pattern[i]), fields[i - 1]);
}

void Reader::unbind_pattern(const Expression& pattern, Type sort) {
  if (constructor_in(pattern, sort) == nullptr) unbind(pattern);
  for (std::size_t i = 1; i < pattern.size(); ++i) unbind(pattern[i]);
}

}  // namespace pride::smtlib
