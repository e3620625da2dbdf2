// Runs a program. Evaluation is strict, but an unknown value flows on until something looks at it,
// and a connective is settled by either operand. So a result that is known holds for every filling
// of the holes. Each call is remembered.
#pragma once

#include <optional>
#include <vector>

#include "core/arithmetic/algebra.hpp"
#include "core/evaluation/program.hpp"
#include "core/evaluation/values.hpp"

namespace pride::evaluation {

class Machine {
 public:
  // One evaluation makes at most `fuel` new calls, and is undefined beyond that.
  Machine(TermBank& bank, const Program& program, std::size_t fuel)
      : bank_(bank), program_(program), algebra_(bank), fuel_(fuel) {}

  // With a value for each variable, by index.
  Value evaluate(Term term, ValueSpan variables);
  Value evaluate(Literals clause, ValueSpan variables);
  // Whether the last evaluation was cut short.
  bool is_out_of_fuel() const { return fuel_left_ == 0; }

  // Makes room, if much is remembered. No value may be in use. Must follow a roll-back of the bank.
  void forget_if_full();
  void forget() { values = Values(); }

  TermBank& bank() const { return bank_; }
  const Program& program() const { return program_; }

  Values values;

 private:
  // Places on the stack: the variables, and then what lambdas have bound, innermost last.
  struct Frame {
    std::size_t start;
    std::size_t end;
  };

  Frame enter(ValueSpan variables);
  Value run(Term term, Frame frame);
  Value run(Literals clause, Frame frame);
  Value run_logic(Term term, Frame frame);
  Value run_either_branch(Term conditional, Value condition, Frame frame);
  Value run_junction(Term term, Frame frame);
  Value close(Term lambda, Frame frame);
  Value apply(Value function, Value argument);
  Value apply_all(Value function, Terms args, Frame frame);
  // These two take their arguments from the top of the stack, and leave them there.
  Value apply_symbol(SymbolId id, std::size_t count);
  Value call(const Function& function, std::size_t first);
  Value match(Term pattern, Value value, std::size_t frame);
  Value calculate(Operation operation, Value left, Value right);
  Value number(Term numeral);
  ValueSpan top(std::size_t count) const { return ValueSpan(stack_).last(count); }

  TermBank& bank_;
  const Program& program_;
  Algebra algebra_;
  std::size_t fuel_;
  std::size_t fuel_left_ = 0;
  std::size_t depth_ = 0;
  std::vector<Value> stack_;
  std::unordered_map<SymbolId, std::optional<std::int64_t>> numbers_;
};

}  // namespace pride::evaluation
