// A request under its limits. The first thread with a result prints it and ends the process,
// without freeing anything.
#pragma once

#include <atomic>
#include <functional>
#include <span>

#include "cli/progress.hpp"
#include "engine/workers/keeper.hpp"

namespace pride {

class Session {
 public:
  // Prints to standard output, unless there is another way to deliver.
  explicit Session(Request request, Deliver deliver = nullptr);

  // Returns if the task does. Bad input and limits end the process with their status.
  void supervise(const std::function<void(const Engine&)>& task);

  // The same for a task that has the request's problem read for it, and that finishes.
  [[noreturn]] void work_on_problem(const std::function<void(const Engine&, LoadedTheory&)>& task);

  // If another thread is already finishing, these wait for that.
  [[noreturn]] void finish(const Result& result) { finish(std::span(&result, 1)); }
  [[noreturn]] void finish(std::span<const Result> results);
  [[noreturn]] void finish_with(std::string_view text, int exit_code);

  const Request& request() const { return request_; }
  Usage usage() const { return run_.gauge.read(); }

 private:
  void configure();
  [[noreturn]] void give_up(const Result& result);

  const Request request_;
  Deliver deliver_;
  Run run_{request_.limits};
  Progress progress_{request_, run_};
  Settings settings_;
  std::atomic_flag is_finishing_;
};

}  // namespace pride
