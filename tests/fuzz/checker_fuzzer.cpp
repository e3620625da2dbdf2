// The input is a problem followed by the output of `pride -p`. The checker must come to an answer.
#include "core/check/checker.hpp"
#include "core/text/input_error.hpp"
#include "core/tptp/loader.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string_view text(data, size);
  const std::size_t proof = text.find("% SZS");
  // The fuzzer has no business in the file system.
  if (proof == std::string_view::npos || text.find("include") != std::string_view::npos) return 0;
  try {
    pride::Meter meter;
    pride::check_proof(pride::parse_problem_text(text.substr(0, proof), meter), text.substr(proof));
  } catch (const pride::InputError&) {
    // The problem is bad,
  } catch (const pride::Overrun&) {
    // or too large.
  }
  return 0;
}
