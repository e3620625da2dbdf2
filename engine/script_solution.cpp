#include "engine/script_solution.hpp"

#include <algorithm>

#include "core/tptp/loader.hpp"

namespace pride {
namespace {

// Keeps the SZS lines and what stands between `output start` and `output end`.
std::string as_tptp(std::string_view output, std::vector<std::string>& responses) {
  std::string text;
  std::string_view previous;
  bool is_in_block = false;
  while (!output.empty()) {
    const std::string_view line = output.substr(0, output.find_first_of("\r\n"));
    if (line.starts_with("; SZS ")) {
      is_in_block = line.starts_with("; SZS output start");
      if (line.starts_with("; SZS status")) responses.emplace_back(previous);
      text.append("%").append(line.substr(1));
    } else if (is_in_block) {
      text += line;
    }
    if (!line.empty()) previous = line;
    text += output.substr(line.size(), 1);
    output.remove_prefix(std::min(line.size() + 1, output.size()));
  }
  return text;
}

}  // namespace

ScriptSolution read_script_solution(const std::string& path, Meter& meter) {
  ScriptSolution solution;
  SyntaxTree output;
  const auto translate = [&](std::uint32_t number) {
    const Source& file = output.file(number);
    std::string text = as_tptp(file.text(), solution.responses);
    if (solution.responses.empty()) text = file.text();
    parse_text_into(solution.tree, file.name(), std::move(text), {}, meter);
    return true;
  };
  const OtherReader reader(translate);
  parse_problem_into(output, path, {.other_reader = &reader}, meter);
  return solution;
}

}  // namespace pride
