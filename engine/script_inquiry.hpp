// From an SMT-LIB script to its responses. Its checks share the time: each gets an equal part of
// what is left, and one that needs more gets another turn if the others have left it enough.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engine/inquiry.hpp"
#include "engine/transcript.hpp"

namespace pride {

class ScriptInquiry : private Listener {
 public:
  // The theory has read a script, and is used up.
  ScriptInquiry(const Engine& engine, LoadedTheory& theory, const Reading& reading);

  // Call once. The status is that of the first check that is not settled, or else of the last.
  Result pursue();

 private:
  Result check(std::optional<Seconds> turn);
  Result record(Result result);
  Transcript::Response response_to(const smtlib::Request& request, const Result* result,
                                   const SyntaxTree* model) const;

  void enter_phase(const char* phase) override { outer_.listener.enter_phase(phase); }
  void warn(std::string_view message) override { outer_.listener.warn(message); }
  void raise_alarm(std::string_view message) override { outer_.listener.raise_alarm(message); }
  void note_slice(const Slice& slice) override { outer_.listener.note_slice(slice); }
  void hold(const Result& result) override { record(result); }

  const Engine& outer_;
  LoadedTheory& theory_;
  const Reading& reading_;
  const smtlib::Script& script_;
  std::shared_ptr<Transcript> transcript_ = std::make_shared<Transcript>();
  std::vector<std::vector<std::size_t>> requests_;  // by query

  // For the check at hand.
  std::size_t query_ = 0;
  Settings settings_;
  Engine engine_{outer_.run, settings_, *this};
  std::optional<Goal> goal_;
  std::optional<Inquiry> inquiry_;
};

}  // namespace pride
