// Looks for counterexamples to quantifiers in a candidate. It runs through elements and through
// small function spaces, and leaves a large one to a SAT search of its own.
#pragma once

#include <memory>

#include "agents/model/environment.hpp"
#include "agents/model/setting.hpp"
#include "core/base/function_ref.hpp"

namespace pride::model {

class Search;

class Judge {
 public:
  Judge(const Setting& setting, const Candidate& candidate);
  ~Judge();

  // Thrown once the meter passes a mark. Asked again, the judge goes on from what it remembers.
  struct Pause {};
  void pause_at(Work mark) { mark_ = mark; }

  // A value that `is_new` and that makes the body false, with these cells for the free variables.
  // None also if the one that was found is not new.
  std::optional<Cells> counterexample(const Node& quantifier, CellSpan free,
                                      FunctionRef<bool(CellSpan)> is_new);

  std::size_t bytes() const;

 private:
  bool can_list(Type type) const;
  // The least rank from `first` on at which the body has this value, or else the count.
  std::uint64_t find(const Node& binder, Element value, std::uint64_t first = 0);
  std::optional<Cells> search(const Node& quantifier, CellSpan free);

  Element evaluate(const Node& node);
  Element evaluate_anew(const Node& node);
  void push_cells(const Node& node);

  const Setting& setting_;
  const Candidate& candidate_;
  Environment environment_;
  Dictionary known_;
  Cells stack_;
  // After a pause, the evaluation comes back to this search before any other.
  std::unique_ptr<Search> search_;
  Cells witness_;
  Work mark_ = 0;
};

}  // namespace pride::model
