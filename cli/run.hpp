// What the thread that proves shares with the watchdog. It lasts until the process ends, so either
// can report at any moment.
#pragma once

#include <atomic>

#include "agents/external/provers.hpp"
#include "blackboard/scheduler.hpp"
#include "cli/command_line.hpp"
#include "cli/console.hpp"
#include "cli/gauge.hpp"
#include "cli/huge_pages.hpp"
#include "cli/trace.hpp"

namespace pride {

struct Run {
  explicit Run(Request wishes) : request(std::move(wishes)) {}

  const Request request;
  HugePages huge_pages{request.limits};
  Verdict verdict;
  ExternalProvers provers;
  Gauge gauge{provers.roster};
  Scheduler scheduler{verdict, request.limits, [this] { return gauge.resident_bytes(); }};
  Patience patience;
  Console console{request.verbosity, patience};
  Trace trace{gauge.start(), patience};

  std::atomic<const char*> phase = "starting";
  std::atomic<const char*> interruption = nullptr;  // the limit or the signal
};

}  // namespace pride
