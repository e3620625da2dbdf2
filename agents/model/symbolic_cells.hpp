// Cells whose element is up to the SAT solver. A cell below the size of its sort is that element.
// Any other is a bit if the sort is $o, and otherwise stands for a row with a bit for each element.
#pragma once

#include "agents/model/circuit.hpp"
#include "core/base/function_ref.hpp"
#include "core/proof/model.hpp"

namespace pride::model {

class SymbolicCells {
 public:
  SymbolicCells(const Domains& domains, Circuit& circuit) : domains_(domains), circuit_(circuit) {}

  bool is_concrete(Element cell, Type sort) const { return cell < domains_.size(sort); }
  Element fresh(Type sort);
  Bit is(Element cell, Type sort, Element element) const;
  Bit equal(Element first, Element second, Type sort);
  // Makes the two equal, unless one of the excuses holds. The excuses are left as they were.
  void equate(Element first, Element second, Type sort, std::vector<Bit>& excuses);

  // In the circuit's last solution. None for a cell that is newer.
  std::optional<Element> read(Element cell, Type sort) const;

  // Appends the sort of each cell of a value.
  void append_sorts(Type type, std::vector<Type>& sorts) const {
    sorts.insert(sorts.end(), domains_.cells(type), type->result());
  }
  // The ways to make all the cells concrete. Each comes with the bits that say it is not so.
  std::uint64_t count_cases(CellSpan cells, Types sorts) const;
  using Visit = FunctionRef<void(CellSpan, std::vector<Bit>&)>;
  void for_each_case(Cells cells, Types sorts, Visit visit) const;

 private:
  void allow_one(Bits row);
  void visit_cases(std::size_t from, Cells& cells, Types sorts, std::vector<Bit>& excuses,
                   Visit visit) const;

  const Domains& domains_;
  Circuit& circuit_;
  std::vector<Bit> rows_;
};

}  // namespace pride::model
