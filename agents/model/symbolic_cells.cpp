#include "agents/model/symbolic_cells.hpp"

#include <algorithm>

namespace pride::model {

// The cell of a row is its first bit, plus the size of the sort.
Element SymbolicCells::fresh(Type sort) {
  if (sort->is_bool()) return circuit_.input();
  const std::uint32_t size = domains_.size(sort);
  if (size == 1) return 0;
  rows_.clear();
  for (Element element = 0; element < size; ++element) rows_.push_back(circuit_.input());
  allow_one(rows_);
  return size + rows_[0];
}

void SymbolicCells::allow_one(Bits row) {
  constexpr std::size_t kLongestPairwise = 10;
  circuit_.add_clause(row);
  if (row.size() <= kLongestPairwise) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) circuit_.add_clause({negated(row[i]), negated(row[j])});
    }
    return;
  }
  Bit earlier = row[0];
  for (const Bit bit : row.subspan(1)) {
    const Bit so_far = circuit_.input();
    circuit_.add_clause({negated(earlier), negated(bit)});
    circuit_.add_clause({negated(earlier), so_far});
    circuit_.add_clause({negated(bit), so_far});
    earlier = so_far;
  }
}

Bit SymbolicCells::is(Element cell, Type sort, Element element) const {
  if (sort->is_bool()) return element == kTrue ? cell : negated(cell);
  const std::uint32_t size = domains_.size(sort);
  if (cell < size) return cell == element ? kTrue : kFalse;
  return cell - size + 2 * element;
}

Bit SymbolicCells::equal(Element first, Element second, Type sort) {
  if (first == second) return kTrue;
  if (is_concrete(first, sort)) return is(second, sort, first);
  if (is_concrete(second, sort)) return is(first, sort, second);
  const std::uint32_t size = domains_.size(sort);
  rows_.clear();
  for (const Element cell : {first, second}) {
    for (Element element = 0; element < size; ++element) rows_.push_back(is(cell, sort, element));
  }
  return circuit_.same(Bits(rows_).first(size), Bits(rows_).last(size));
}

void SymbolicCells::equate(Element first, Element second, Type sort, std::vector<Bit>& excuses) {
  if (first == second) return;
  for (Element element = 0; element < domains_.size(sort); ++element) {
    excuses.push_back(negated(is(first, sort, element)));
    excuses.push_back(is(second, sort, element));
    circuit_.add_clause(excuses);
    excuses.resize(excuses.size() - 2);
  }
}

std::optional<Element> SymbolicCells::read(Element cell, Type sort) const {
  if (is_concrete(cell, sort)) return cell;
  if (!circuit_.has_value(is(cell, sort, 0))) return std::nullopt;
  Element element = 0;
  while (!circuit_.value(is(cell, sort, element))) ++element;
  return element;
}

std::uint64_t SymbolicCells::count_cases(CellSpan cells, Types sorts) const {
  std::uint64_t cases = 1;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (!is_concrete(cells[i], sorts[i]))
      cases = std::min(cases * domains_.size(sorts[i]), Domains::kCountless);
  }
  return cases;
}

void SymbolicCells::for_each_case(Cells cells, Types sorts, Visit visit) const {
  std::vector<Bit> excuses;
  visit_cases(0, cells, sorts, excuses, visit);
}

void SymbolicCells::visit_cases(std::size_t from, Cells& cells, Types sorts,
                                std::vector<Bit>& excuses, Visit visit) const {
  while (from < cells.size() && is_concrete(cells[from], sorts[from])) ++from;
  if (from == cells.size()) return visit(cells, excuses);
  const Element cell = cells[from];
  for (Element element = 0; element < domains_.size(sorts[from]); ++element) {
    cells[from] = element;
    excuses.push_back(negated(is(cell, sorts[from], element)));
    visit_cases(from + 1, cells, sorts, excuses, visit);
    excuses.pop_back();
  }
  cells[from] = cell;
}

}  // namespace pride::model
