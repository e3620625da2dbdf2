// The relevance graph of statements as they are once definitions are unfolded. It leaves out the
// definitions that are unfolded or that nothing uses.
#pragma once

#include <mutex>
#include <vector>

#include "core/preprocess/definitions.hpp"
#include "core/preprocess/relevance.hpp"

namespace pride {

class RelevanceIndex {
 public:
  // Takes in what the statements have gained since the last call. Any thread may call, always with
  // the same statements and mode. A call that its meter has cut short can be repeated.
  const RelevanceGraph& graph(const Statements& statements, Unfolding mode, Meter& meter);

 private:
  bool is_outdated(const Statements& statements, const Expansion& expansion) const;
  void add_wanted(const Statements& statements, Expansion& expansion);
  Symbols symbols_left_in(const TypedStatement& statement, Expansion& expansion);

  std::mutex mutex_;
  RelevanceGraph graph_;
  Arena symbol_lists_;
  std::vector<std::uint32_t> wanted_;
  std::size_t seen_ = 0;     // statements
  std::size_t counted_ = 0;  // the same, when the graph was last whole
  std::size_t revision_ = 0;
};

}  // namespace pride
