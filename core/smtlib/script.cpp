#include "core/smtlib/script.hpp"

#include <algorithm>

#include "core/smtlib/reader.hpp"
#include "core/text/words.hpp"

namespace pride::smtlib {

std::vector<const Entry*> Query::entries() const {
  std::vector<const Entry*> all;
  for (const Entry* entry = last; entry != nullptr; entry = entry->previous) all.push_back(entry);
  std::ranges::reverse(all);
  return all;
}

std::vector<Statement> Query::statements(SyntaxTree& tree) const {
  const Entry* goal = last;
  while (goal != nullptr && goal->kind < Entry::Kind::kAssertion) goal = goal->previous;
  std::vector<Statement> all;
  for (const Entry* entry : entries()) {
    Statement& statement = all.emplace_back(entry->statement);
    if (entry == goal)
      statement.role = tree.make(Form::kWord, "negated_conjecture", statement.role->at);
  }
  return all;
}

bool is_script(std::string_view text) {
  const std::string_view code = after_layout(text);
  if (!code.starts_with('('))
    return text.substr(0, text.size() - code.size()).find(';') != text.npos;
  const std::string_view command = after_layout(code.substr(1));
  return !command.empty() && is_lower(command[0]);
}

Script read_script(SyntaxTree& tree, std::uint32_t file, Meter& meter) {
  try {
    return Reader(tree, file, meter, ArrayReading::kAsFunctions).read();
  } catch (const NeedsArrayAxioms&) {
    return Reader(tree, file, meter, ArrayReading::kWithAxioms).read();
  }
}

std::string_view check_response(Status status) {
  if (status == Status::kSatisfiable) return "sat";
  return status == Status::kUnsatisfiable ? "unsat" : "unknown";
}

std::string error_response(std::string_view message) {
  std::string response = "(error \"";
  for (const char c : harmless(message.substr(0, message.find('\n'))))
    response.append(c == '"' ? 2 : 1, c);
  return response + "\")";
}

}  // namespace pride::smtlib
