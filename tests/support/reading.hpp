// What the tests of reading and printing share.
#pragma once

#include <gmock/gmock.h>

#include <string>
#include <string_view>

#include "core/text/input_error.hpp"
#include "core/typing/problem_checker.hpp"
#include "tests/support/workbench.hpp"

namespace pride {

// `STATUS MESSAGE` of the InputError that `action` throws.
template <class Action>
std::string refusal_of(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return std::string(name_of(error.status())) + ' ' + error.what();
  }
  return "accepted";
}

inline std::string refusal(std::string_view text) {
  return refusal_of([&] { Workbench bench(text); });
}

inline auto is_refusal(const std::string& status, const std::string& cause) {
  return testing::AllOf(testing::StartsWith(status + ' '), testing::HasSubstr(cause));
}

inline Term last_formula(Workbench& bench, std::string_view text) {
  return read_problem_text(text, bench.bank()).formulas.back().formula;
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (; times > 0; --times) result += text;
  return result;
}

}  // namespace pride
