// A theory to load or a goal to prove in a process of a pool, and what becomes of it.
#pragma once

#include <optional>
#include <string>

#include "cli/request.hpp"
#include "engine/workers/pool.hpp"

namespace pride {

struct Task {
  Options options;
  std::string library = {};
  std::optional<std::string> file = {};
  std::optional<std::string> text = {};  // is read after the file
  std::optional<Words> axioms = {};
  std::optional<std::string> id = {};  // in JSON
  // For `--each`. A theory sets its conjectures aside, and replies with their names, a line each.
  std::string problem = {};
  std::optional<std::size_t> conjecture = {};
  std::string conjecture_name = {};

  // Throws UsageError.
  Request request() const;
  // As an instruction carries it.
  std::string packed() const;
};

Crew task_crew();

// What to print for a reply, also if its process could not say.
struct Printout {
  std::string text;
  int exit_code;
};
Printout printout_of(const Task& task, Reply reply);
Printout printout_of(const Request& request, const Result& result);

// Writes to standard output. If that fails, says so and exits.
void print(std::string_view text);

}  // namespace pride
