// Extensional arrays. Unless a script quantifies over them or passes them on, they are functions,
// and a `store` is a lambda that the next `select` reduces. Otherwise axioms are stated for each
// sort of arrays that is read or written. Those do not say that every array exists, so a model of
// them counts for nothing.
#include <array>

#include "core/smtlib/reader.hpp"

namespace pride::smtlib {

Type Reader::array_sort(Type index, Type element) {
  if (array_reading_ == ArrayReading::kAsFunctions)
    return types_.construct(kFunctionArray, std::array{index, element});
  if (state_.arrays == nullptr) {
    Type array = build_.declare_sort("array", "Array", 2);
    Type any_index = array->args[0];
    Type any_element = array->args[1];
    Arrays& arrays =
        all_arrays_.emplace_back(Arrays{array->index,
                                        {{}, 2, {array, any_index}, any_element},
                                        {{}, 2, {array, any_index, any_element}, array},
                                        {{}, 2, {any_element}, array}});
    build_.declare(arrays.select, "select");
    build_.declare(arrays.store, "store");
    build_.declare(arrays.constant, "constant_array");
    state_ = {"arrays", &arrays};
  }
  return types_.construct(state_.arrays->id, std::array{index, element});
}

void Reader::expect_array(Type sort, const Expression& expression) {
  if (sort->is(kFunctionArray)) return;
  if (state_.arrays == nullptr || !sort->is(state_.arrays->id)) {
    fail(Status::kTypeError, expression,
         "expected an array, but found the sort " + mention(build_.written(sort)));
  }
  if (is_first_use(state_.arrays->select, sort)) state_array_axioms(sort);
}

bool Reader::is_first_use(const Function& operation, Type sort) {
  const auto [entry, is_new] = described_arrays_.emplace(&operation, sort);
  if (is_new) undos_.emplace_back([this, key = entry] { described_arrays_.erase(key); });
  return is_new;
}

Value Reader::select(Expressions args) {
  const Value array = term(args[0]);
  expect_array(array.sort, args[0]);
  return element_at(array, term_of_sort(args[1], array.sort->args[0]));
}

Value Reader::element_at(const Value& array, const Value& index) {
  if (array.sort->is(kFunctionArray)) return build_.element(shared(array), shared(index));
  return build_.application(state_.arrays->select, array.sort->args, {array, index});
}

Value Reader::store(Expressions args) {
  const Value array = term(args[0]);
  expect_array(array.sort, args[0]);
  const Types sorts = array.sort->args;
  const Value index = term_of_sort(args[1], sorts[0]);
  const Value value = term_of_sort(args[2], sorts[1]);
  if (!array.sort->is(kFunctionArray))
    return build_.application(state_.arrays->store, sorts, {array, index, value});
  const Value any = build_.variable("i", sorts[0]);
  return build_.tabulation(
      any, conditional(build_.equation(any, index), value, build_.element(shared(array), any)));
}

Value Reader::constant_array(const Expression& sort_name, const Expression& element) {
  Type sort = sort_of(sort_name);
  expect_array(sort, sort_name);
  if (sort->is(kFunctionArray)) {
    const Value value = term_of_sort(element, sort->args[1]);
    return build_.tabulation(build_.variable("i", sort->args[0]), value);
  }
  const auto filled_with = [&](const Value& value) {
    return build_.application(state_.arrays->constant, sort->args, {value});
  };
  if (is_first_use(state_.arrays->constant, sort)) {
    const Value index = build_.variable("i", sort->args[0]);
    const Value value = build_.variable("v", sort->args[1]);
    state("constant_array", {index, value},
          build_.equation(element_at(filled_with(value), index), value));
  }
  return filled_with(term_of_sort(element, sort->args[1]));
}

void Reader::state_array_axioms(Type sort) {
  const Value array = build_.variable("a", sort);
  const Value other = build_.variable("b", sort);
  const Value index = build_.variable("i", sort->args[0]);
  const Value elsewhere = build_.variable("j", sort->args[0]);
  const Value value = build_.variable("v", sort->args[1]);
  const Value written = build_.application(state_.arrays->store, sort->args, {array, index, value});
  const auto agree = [&](const Value& one, const Value& another) {
    return build_.equation(element_at(one, elsewhere), element_at(another, elsewhere));
  };
  state("read_written", {array, index, value}, build_.equation(element_at(written, index), value));
  state("read_elsewhere", {array, index, elsewhere, value},
        build_.formula(Form::kOr, {build_.equation(index, elsewhere), agree(written, array)}));
  state("array_extensionality", {array, other},
        implication({build_.binding(Form::kForall, {elsewhere}, agree(array, other)),
                     build_.equation(array, other)}));
}

}  // namespace pride::smtlib
