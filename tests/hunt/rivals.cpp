#include "tests/hunt/rivals.hpp"

#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace pride::hunt {
namespace {

// With standard error.
std::string output_of(const std::string& command, const std::string& input) {
  std::string path = std::filesystem::temp_directory_path() / "pride-hunt-XXXXXX";
  close(mkstemp(path.data()));
  std::ofstream(path) << input;
  std::FILE* pipe = popen((command + " <'" + path + "' 2>&1").c_str(), "r");
  std::string output;
  for (int letter = 0; pipe != nullptr && (letter = std::fgetc(pipe)) != EOF;)
    output += static_cast<char>(letter);
  std::filesystem::remove(path);
  constexpr int kNoSuchCommand = 127;
  if (pipe == nullptr || WEXITSTATUS(pclose(pipe)) == kNoSuchCommand)
    throw std::runtime_error("cannot run " + command);
  return output;
}

Opinion ask(const std::string& command, const std::string& problem) {
  const std::string output = output_of(command, problem);
  const auto says = [&](const std::string& status) {
    return output.find("SZS status " + status) != std::string::npos;
  };
  if (says("Theorem") || says("Unsatisfiable") || says("ContradictoryAxioms"))
    return Opinion::kProved;
  return says("Satisfiable") || says("CounterSatisfiable") ? Opinion::kDisproved : Opinion::kNone;
}

}  // namespace

Opinion ask_eprover(const std::string& problem) {
  return ask("eprover --auto --silent --processed-clauses-limit=500 --cpu-limit=10", problem);
}

Opinion ask_cvc5(const std::string& problem) {
  return ask("cvc5 --lang=tptp --finite-model-find --rlimit=100000 --tlimit=10000", problem);
}

std::string complaint_of_coq(const std::string& file) {
  return output_of(R"sh((cd "$(mktemp -d)" && cat >proof.v && coqc -q proof.v; rm -r "$PWD"))sh",
                   file);
}

}  // namespace pride::hunt
