// Any text is refused with an InputError, or else read; and what is read prints as itself.
#include <cstdlib>

#include "core/notation/formula_printer.hpp"
#include "core/text/input_error.hpp"
#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {
namespace {

constexpr Work kAllowance = 1'000'000;

Problem read(std::string_view text, TermBank& bank) {
  return check_problem(parse_problem_text(text, bank.meter()), bank);
}

void read_and_print(std::string_view text) {
  Signature signature;
  Meter meter;
  meter.allow(kAllowance);
  TermBank bank(signature, meter);
  Problem problem;
  try {
    problem = read(text, bank);
  } catch (const InputError&) {
    return;
  }
  for (const InputFormula& input : problem.formulas) {
    meter.tick(input.formula->size);
    const std::string printed = FormulaPrinter(bank, Dialect::kThf).formula(input.formula);
    const Problem again = read("thf(again, axiom, " + printed + ").", bank);
    if (again.formulas[0].formula != input.formula) std::abort();
  }
}

}  // namespace
}  // namespace pride

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string_view text(data, size);
  // The fuzzer has no business in the file system.
  if (text.find("include") != std::string_view::npos) return 0;
  try {
    pride::read_and_print(text);
  } catch (const pride::Overrun&) {
    // A short text can stand for a huge term.
  }
  return 0;
}
