// What a caller of the engine can choose, and what it hears while the engine works.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "engine/result.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

// How to take a problem.
struct Reading {
  std::string library;  // the folder of includes, as in $TPTP
  std::string logic;    // replaces the problem's specification, unless empty
  bool ignores_goal = false;
  std::optional<std::vector<std::string>> axioms = {};  // the formulas of a loaded theory to keep
  // Otherwise the one file that is read is typed as it comes, and its syntax may be forgotten.
  bool keeps_syntax = true;
};

// A position in solution_formats(), or none.
enum class ProofFormat : std::uint8_t { kTstp, kNone = 0xFF };

enum class LessonTopic : std::uint8_t { kNone, kProof, kAxioms };

struct Settings {
  Portfolio portfolio;
  std::uint64_t seed = 0;
  ProofFormat proof = ProofFormat::kNone;
  bool verify = false;
  bool finds_core = false;
  std::size_t most_answers = 1;
  LessonTopic lesson = LessonTopic::kNone;
};

// Any thread may call these.
class Listener {
 public:
  virtual ~Listener() = default;

  virtual void enter_phase(const char* /*phase*/) {}
  virtual void warn(std::string_view /*message*/) {}
  // Something that cannot happen has happened.
  virtual void raise_alarm(std::string_view /*message*/) {}
  virtual void note_slice(const Slice& /*slice*/) {}
  virtual void note_lessons(std::string_view /*file*/) {}
  // This result stands if a limit cuts short the work on a better one.
  virtual void hold(const Result& /*result*/) {}
};

// What every stage needs.
struct Engine {
  Run& run;
  const Settings& settings;
  Listener& listener;
};

}  // namespace pride
