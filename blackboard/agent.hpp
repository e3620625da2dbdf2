// What the scheduler knows of an agent. One thread at a time calls it, though not always the same.
#pragma once

#include <cstddef>
#include <cstdint>

#include "core/base/meter.hpp"

namespace pride {

// What an agent has done for the conjectures on the blackboard.
struct SubgoalCounts {
  std::uint64_t posted = 0;
  std::uint64_t proved = 0;
  std::uint64_t refuted = 0;

  bool operator==(const SubgoalCounts&) const = default;
};

struct AgentStatistics {
  Work work = 0;
  std::uint64_t generated = 0;  // conclusions of inferences
  std::uint64_t processed = 0;  // clauses or jobs taken up
  std::uint64_t lemmas_in = 0;
  std::uint64_t lemmas_out = 0;
  SubgoalCounts subgoals = {};

  // Adds the effort of a search that ran on the agent's behalf.
  AgentStatistics& operator+=(const AgentStatistics& search) {
    work += search.work;
    generated += search.generated;
    processed += search.processed;
    lemmas_in += search.lemmas_in;
    lemmas_out += search.lemmas_out;
    return *this;
  }
};

class Agent {
 public:
  enum class State : std::uint8_t {
    kWorking,
    kWaiting,  // has nothing to do until has_news()
    kFinished,
  };

  virtual ~Agent() = default;

  // Works for about `budget` units, and can go on from there. Posts what it finds on the
  // blackboard. Throws Cancelled once the run is stopped.
  virtual State step(Work budget) = 0;

  // Whether the blackboard has something that would end the agent's waiting.
  virtual bool has_news() const = 0;

  // The run is over. Its memory may be left to the operating system, but nothing else.
  virtual void dismiss() {}

  // Scales the agent's bid: 1 is neutral, more is a sign of progress.
  virtual double promise() const { return 1; }

  virtual AgentStatistics statistics() const = 0;
  // The memory that destroying the agent would free.
  virtual std::size_t bytes() const = 0;
};

}  // namespace pride
