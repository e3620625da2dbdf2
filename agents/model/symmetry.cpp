#include "agents/model/symmetry.hpp"

namespace pride::model {
namespace {

// The order on the elements of one sort.
class Numbering {
 public:
  Numbering(Type sort, std::uint32_t size, Search& search)
      : sort_(sort), size_(size), circuit_(search.circuit()), cells_(search.cells()) {}

  bool is_complete() const { return named_ + 1 >= size_; }

  void add_object() {
    is_used_.push_back(kTrue);
    ++named_;
  }

  // A constant takes an element only if an earlier one has taken the element before.
  void add_constant(Element cell) {
    add_entry(cell);
    is_used_.resize(named_, kFalse);
    for (Element element = named_; element-- > 0;) {
      const Bit takes = cells_.is(cell, sort_, element);
      if (element > 0) circuit_.add_clause({negated(takes), is_used_[element - 1]});
      is_used_[element] = circuit_.any(std::array{is_used_[element], takes});
    }
  }

  // Its arguments must be named.
  void add_entry(Element cell) {
    named_ = std::min(named_ + 1, size_);
    for (Element element = named_; element < size_; ++element)
      circuit_.add_clause({negated(cells_.is(cell, sort_, element))});
  }

  void name(Element element) { named_ = std::max(named_, element + 1); }

 private:
  Type sort_;
  std::uint32_t size_;
  Circuit& circuit_;
  SymbolicCells& cells_;
  std::uint32_t named_ = 0;  // the elements from here up are still interchangeable
  std::vector<Bit> is_used_;
};

bool is_operation_on(Type sort, Type type) {
  return type->is_function() && type->result() == sort &&
         std::ranges::count(type->domains(), sort) == type->arity;
}

void break_symmetry(Type sort, const Setting& setting, const Translation& problem, Search& search) {
  constexpr std::size_t kMostConstants = 200;
  Numbering numbering(sort, setting.domains.size(sort), search);
  std::vector<Element> constants;
  std::vector<SymbolId> operations;
  setting.meter.tick(2 * problem.symbols().size());
  for (const SymbolId id : problem.symbols()) {
    const Symbol& symbol = setting.signature.symbol(id);
    if (is_operation_on(sort, symbol.type)) operations.push_back(id);
    if (symbol.type != sort) continue;
    if (problem.objects().contains(id)) {
      numbering.add_object();
    } else {
      constants.push_back(search.applications().result_of({&id, 1}));
    }
  }
  if (numbering.is_complete()) return;
  for (const Grounder::Constant& witness : search.grounder().constants()) {
    if (witness.sort == sort) constants.push_back(witness.cell);
  }
  constants.resize(std::min(constants.size(), kMostConstants));
  for (const Element constant : constants) numbering.add_constant(constant);

  for (Element element = 0; !operations.empty() && !numbering.is_complete(); ++element) {
    numbering.name(element);
    for (const SymbolId id : operations) {
      if (numbering.is_complete()) return;
      Cells key(1 + setting.signature.symbol(id).type->arity, element);
      key[0] = id;
      numbering.add_entry(search.applications().result_of(key));
    }
  }
}

}  // namespace

void place_distinct_objects(const Setting& setting, const Translation& problem, Search& search) {
  std::unordered_map<Type, Element> placed;
  for (const SymbolId id : problem.objects())
    search.applications().fix(id, placed[setting.signature.symbol(id).type]++);
}

void break_symmetries(const Setting& setting, const Translation& problem, Search& search) {
  for (Type sort : setting.domains.sorts()) {
    if (setting.domains.size(sort) > 1) break_symmetry(sort, setting, problem, search);
  }
}

}  // namespace pride::model
