// The axioms of a problem in the order of how likely a proof is to need them.
#pragma once

#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "core/preprocess/groundwork.hpp"

namespace pride {

class Guide;

struct RankedAxiom {
  std::uint32_t statement;
  float mass;  // the part of all the likelihood that the axioms before it have
};

class AxiomRankings {
 public:
  // A ranking takes a few microseconds for each axiom, which is too long for a huge theory.
  static bool can_rank(const Statements& statements) { return statements.size() <= 200'000; }

  explicit AxiomRankings(Groundwork& groundwork) : groundwork_(groundwork) {}

  // Any thread may ask. Nobody is charged for it, as for the groundwork.
  const std::vector<RankedAxiom>& by(const Guide& guide, const std::atomic<bool>* stop);
  // A file of lessons with every axiom, in that order, and none marked as used.
  std::string lessons(const Guide& guide, const std::atomic<bool>* stop);

 private:
  Groundwork& groundwork_;
  std::mutex mutex_;
  std::map<const Guide*, std::vector<RankedAxiom>> rankings_;
};

// By which lessons refer to it, or 0 for a formula that the input lacks.
std::uint32_t lesson_key(const InputFormula* formula);

}  // namespace pride
