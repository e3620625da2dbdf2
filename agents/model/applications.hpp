// The tables of symbols, with an entry only where one is asked for. An application to symbolic
// arguments is tied to every entry that it could mean, if those are few. Otherwise it is left free,
// until a solution gives two applications the same arguments and different results.
#pragma once

#include "agents/model/setting.hpp"
#include "agents/model/symbolic_cells.hpp"

namespace pride::model {

class Applications {
 public:
  // The tables are those of `fixed`, unless that is null.
  Applications(const Setting& setting, Circuit& circuit, SymbolicCells& cells,
               const Candidate* fixed)
      : setting_(setting), circuit_(circuit), cells_(cells), fixed_(fixed) {}

  // The key is a symbol, then the cells of its arguments.
  Element result_of(CellSpan key);
  // Before any use of the constant.
  void fix(SymbolId constant, Element element) {
    entries_.push_back(results_.insert({&constant, 1}, element));
  }

  // The tables of the circuit's solution. If there are none, it adds clauses that rule it out.
  std::optional<Candidate> read();

  std::size_t bytes() const { return results_.bytes() + bytes_of(entries_) + bytes_of(untied_); }

 private:
  Element entry(CellSpan key);
  void tie(std::uint32_t application, CellSpan other_key, Element other_result);
  std::vector<Type> argument_sorts(SymbolId symbol) const;
  Type result_sort(SymbolId symbol) const {
    return setting_.signature.symbol(symbol).type->result();
  }

  const Setting& setting_;
  Circuit& circuit_;
  SymbolicCells& cells_;
  const Candidate* fixed_;
  Dictionary results_;
  // Into `results_`.
  std::vector<std::uint32_t> entries_;
  std::vector<std::uint32_t> untied_;
  Cells key_;
};

}  // namespace pride::model
