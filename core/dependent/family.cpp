#include "core/dependent/family.hpp"

#include <ostream>

#include "core/output/value_text.hpp"
#include "core/text/joining.hpp"
#include "core/text/source.hpp"

namespace pride::dependent {
namespace {

// Beyond this, the table of the guard says the same in less room.
constexpr std::uint64_t kMostCells = 20'000;

void print_family(std::ostream& out, const ElementTerms& elements, const Family& family, Type guard,
                  const Table& table, std::string_view prefix) {
  const Domains& domains = elements.model().domains;
  std::vector<Type> indices = guard->domains();
  Type sort = indices.back();
  indices.pop_back();
  for (std::uint64_t first = 0; first < domains.cells(guard); first += domains.size(sort)) {
    Cells arguments = domains.arguments_at(guard, first);
    std::string instance = family.name;
    for (const std::string& index : value_texts(elements, indices, arguments))
      instance += " @ " + index;
    std::vector<std::string> members;
    for (Element& element = arguments.back(); element < domains.size(sort); ++element) {
      if (table.at(arguments) != 0) members.push_back(elements.name(sort, element));
    }
    out << prefix << "type " << harmless(instance) << ": "
        << (members.empty() ? "empty" : harmless(joined(members, ", "))) << '\n';
  }
}

}  // namespace

void print_families(std::ostream& out, const ElementTerms& elements,
                    std::span<const Family> families, std::string_view prefix) {
  const Signature& signature = elements.bank().signature();
  const Model& model = elements.model();
  for (const Family& family : families) {
    const SymbolId guard = signature.find_symbol(family.guard).value();
    Type type = signature.symbol(guard).type;
    const auto table = model.tables.find(guard);
    if (table != model.tables.end() && model.domains.cells(type) <= kMostCells)
      print_family(out, elements, family, type, table->second, prefix);
  }
}

}  // namespace pride::dependent
