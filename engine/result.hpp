// What an inquiry, a check or a conversion comes to.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/status.hpp"
#include "engine/limits/run.hpp"
#include "engine/questions/answer.hpp"
#include "strategies/features.hpp"

namespace pride {

class Transcript;

// Decides how the lines around a solution are made comments.
enum class Notation : std::uint8_t { kTptp, kSmtLib, kCoq };

struct Solution {
  std::string_view form;  // as SZS names it
  std::string text;
  std::string caveat = {};
  Notation notation = Notation::kTptp;
};

struct Result {
  Status status;
  std::string message = {};  // what is wrong
  std::string advice = {};   // why there is no more, and what to try
  std::string name = {};     // of the conjecture, if the result is for one of several
  std::vector<Answer> answers = {};
  std::optional<std::vector<std::string>> used = {};  // the names of input formulas
  std::vector<Solution> solutions = {};
  std::optional<Features> features = {};
  std::optional<std::vector<AgentRow>> agents = {};  // if there was a search or an interruption
  std::optional<std::string> winner = {};
  const char* stopped_by = nullptr;
  bool has_term_model = false;  // in which datatypes and recursion have their whole meaning
  // For an SMT-LIB script. A check in it that has no result of its own gets this one.
  std::shared_ptr<const Transcript> transcript = {};
};

// For a run that has been interrupted.
Result result_of_interruption(const Run& run);
// For the exception in flight, if it comes from bad input or a limit. Any other is thrown on.
Result result_of_exception(const Run& run);

}  // namespace pride
