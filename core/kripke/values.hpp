// The values of all types over the finite sorts of a model.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

#include "core/base/function_ref.hpp"
#include "core/proof/model.hpp"
#include "core/term/term_bank.hpp"

namespace pride::kripke {

struct Value {
  using Function = std::function<Value(const Value&)>;

  // The element. A function has a number that no other has, though another may be equal to it.
  std::uint64_t identity = 0;
  std::shared_ptr<const Function> function = nullptr;

  Value operator()(const Value& argument) const { return (*function)(argument); }
  bool is_true() const { return identity != 0; }
};

inline Value truth(bool value) { return {value ? 1U : 0U}; }

// Throws Overrun for a value that is too large to write out, and Rejection for a type with no
// finite domain.
class Values {
 public:
  Values(const Domains& domains, TermBank& bank)
      : domains_(domains), types_(bank.types()), meter_(bank.meter()) {}

  Value function(Value::Function body);
  // The table must outlive the value.
  Value of_table(Type type, const Table& table);
  Value of_rank(Type type, std::uint64_t rank);
  Value tuple(Type type, std::span<const Value> components);
  Value component(Type type, const Value& tuple, std::size_t position);

  bool any(Type type, FunctionRef<bool(const Value&)> passes);
  // The value of least rank that passes, or else the least of all.
  Value first(Type type, FunctionRef<bool(const Value&)> passes);
  bool are_equal(Type type, const Value& left, const Value& right);

 private:
  // From the cells of all arguments to the result.
  using Lookup = std::shared_ptr<const std::function<Element(const Cells&)>>;

  Value of_cells(Type type, Cells cells);
  Value curried(Type type, std::function<Element(const Cells&)> lookup);
  Value curried(Type type, const Lookup& lookup, const Cells& earlier);
  void write_out(Type type, const Value& value, Cells& cells);
  std::uint32_t size(Type sort) const;
  std::uint64_t count(Type type) const;

  const Domains& domains_;
  TypeTable& types_;
  Meter& meter_;
  std::uint64_t functions_ = 0;
};

}  // namespace pride::kripke
