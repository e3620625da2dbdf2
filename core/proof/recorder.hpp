// Makes and owns steps.
#pragma once

#include <initializer_list>
#include <vector>

#include "core/base/arena.hpp"
#include "core/proof/step.hpp"

namespace pride {

class Recorder {
 public:
  Recorder(TermBank& bank, AgentId agent) : bank_(bank), agent_(agent) {}

  // The conclusion depends on the premises' assumptions and on `assumptions`.
  const Step* derive(Rule rule, Literals literals, Premises premises, Term subject = nullptr,
                     Assumptions assumptions = {});
  const Step* derive(Rule rule, Literals literals, std::initializer_list<Premise> premises,
                     Term subject = nullptr) {
    return derive(rule, literals, Premises{premises.begin(), premises.size()}, subject);
  }

  const Step* input(const InputFormula& formula);
  // Brings in a step of another bank, which must outlive this one.
  const Step* copy(const Step* foreign);
  // Makes a step of another bank anew, on premises that are already here.
  const Step* rebuild(const Step* foreign, std::span<const Step* const> premises);
  // The same, but as a step of this agent's own, and with these assumptions.
  const Step* adopt(const Step* foreign, std::span<const Step* const> premises,
                    Assumptions assumptions);
  Literals import(Literals foreign);

  // Keeps the values, so that the premise can wait for its step.
  Premise instance(const Step* step, Terms values, Types type_values = {}) {
    return {step, arena_.copy(values), arena_.copy(type_values)};
  }

  Arena::Mark mark() const { return arena_.mark(); }
  void roll_back(const Arena::Mark& mark) { arena_.roll_back(mark); }
  std::size_t bytes() const { return arena_.bytes(); }

 private:
  Term import(Term foreign) { return foreign == nullptr ? nullptr : bank_.import(foreign); }

  TermBank& bank_;
  AgentId agent_;
  Arena arena_;
  std::vector<Assumption> merged_;
};

}  // namespace pride
