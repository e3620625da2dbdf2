// What any rule needs to make a conclusion. One thread works here at a time.
#pragma once

#include <atomic>
#include <vector>

#include "core/proof/inventor.hpp"
#include "core/proof/recorder.hpp"

namespace pride {

struct Workshop {
  Workshop(Signature& signature, Inventor& inventor, AgentId agent,
           const std::atomic<bool>* stop = nullptr)
      : meter(stop), bank(signature, meter), recorder(bank, agent), inventor(inventor) {}

  // `¬L ∨ L`. A rule applied to its second literal says what follows from `L`.
  const Step* excluded_middle(const Literal& literal);
  // The premise with the literal at `position` replaced by `replacement`.
  const Step* exchange(Rule rule, const Step* premise, std::size_t position, Literals replacement,
                       Term subject = nullptr);
  // The instance of the premise in which `variable` is `value`.
  const Step* instantiate(Rule rule, const Step* premise, Term variable, Term value);
  const Step* instantiate(Rule rule, const Step* premise, Terms values, Types type_values = {});

  std::size_t bytes() const { return bank.bytes() + recorder.bytes(); }

  Meter meter;
  TermBank bank;
  Recorder recorder;
  Inventor& inventor;
};

using Steps = std::vector<const Step*>;

}  // namespace pride
