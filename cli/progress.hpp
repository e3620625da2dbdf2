// Tells the user what a run is doing: warnings, the live line, the messages of `-v`, and the trace.
#pragma once

#include <atomic>
#include <memory>

#include "cli/console.hpp"
#include "cli/request.hpp"
#include "cli/trace.hpp"
#include "engine/settings.hpp"

namespace pride {

class Progress : public Listener {
 public:
  Progress(const Request& request, const Run& run) : request_(request), run_(run) {}

  // Call before any search. Throws UsageError.
  void open_trace();
  void draw_live_line(const Usage& usage);

  void enter_phase(const char* phase) override;
  void warn(std::string_view message) override;
  void raise_alarm(std::string_view message) override;
  void note_slice(const Slice& slice) override;
  // Throws UsageError.
  void note_lessons(std::string_view file) override;
  void hold(const Result& result) override { held_ = std::make_shared<const Result>(result); }

  // Null until there is one.
  std::shared_ptr<const Result> held() const { return held_; }

 private:
  void log(Verbosity level, const std::string& message);

  const Request& request_;
  const Run& run_;
  std::atomic<const char*> phase_ = "starting";
  std::atomic<std::shared_ptr<const Result>> held_;

 public:
  Console console{request_.verbosity, run_.patience};
  Trace trace{run_.gauge.start(), run_.patience};
};

}  // namespace pride
