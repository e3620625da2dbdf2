// A random signature with a random finite model, and random expressions over them.
#pragma once

#include <deque>
#include <optional>

#include "tests/hunt/dice.hpp"
#include "tests/hunt/expression.hpp"

namespace pride::hunt {

class World {
 public:
  World(Dice& dice, Notation notation, bool is_polymorphic);

  // Each is `name: type`.
  const std::vector<std::string>& declarations() const { return declarations_; }
  Expression declare(const std::string& name, const Sort& sort, Value value);
  const Expression& symbol(const std::string& name) const;

  const Sort& truth() const { return *truth_; }
  const Sort& individual() const { return *individual_; }
  const Sort& function(const Sort& domain, const Sort& range);
  // One that a quantifier may range over.
  const Sort& small_sort();

  Expression term(const Sort& sort, int depth);
  Expression atom(int depth);
  Expression formula(int depth) { return term(truth(), depth); }
  // Calls `body` with a new variable in scope.
  Expression bind(const std::string& binder, const Sort& sort,
                  const std::function<Expression(const Expression&)>& body);

  // Makes a formula that may mention the type variable `A`. Gives it with its type quantifier if it
  // has this truth value at every type.
  std::optional<std::string> at_every_type(bool value, const std::function<Expression()>& make);

 private:
  void declare_symbols(const std::string& prefix, std::vector<const Sort*> domains,
                       const Sort& range);
  void declare_generics();
  void declare_pairs();
  std::string type_text(const Sort& sort) const;

  Expression compound(int depth);
  Expression application(const Sort& sort, int depth);
  Expression generic(const Sort& sort, int depth);
  bool is_higher_order() const { return notation_ == Notation::kCurried; }

  Dice& dice_;
  Notation notation_;
  bool is_polymorphic_;
  std::deque<Sort> sorts_;
  const Sort* truth_;
  const Sort* individual_;
  const Sort* pair_ = nullptr;
  Sort type_variable_{"A", 1};
  bool has_type_variable_ = false;
  std::vector<const Sort*> small_sorts_;
  std::vector<std::string> declarations_;
  Expressions symbols_;
  Expressions variables_;
};

}  // namespace pride::hunt
