#include "core/output/value_text.hpp"

#include "core/text/joining.hpp"

namespace pride {

std::string value_text(const ElementTerms& elements, Type type, CellSpan cells) {
  const Domains& domains = elements.model().domains;
  if (domains.is_tuple(type)) {
    const Cells components = domains.components(type, cells[0]);
    return '[' + joined(value_texts(elements, type->args, components), ",") + ']';
  }
  if (!type->is_function()) return elements.name(type, cells[0]);
  std::vector<std::string> entries;
  for (std::size_t position = 0; position < cells.size(); ++position) {
    if (type->result()->is_bool() && cells[position] == 0) continue;
    const std::string arguments =
        joined(value_texts(elements, type->domains(), domains.arguments_at(type, position)), ",");
    entries.push_back(type->arity > 1 ? '(' + arguments + ')' : arguments);
    if (!type->result()->is_bool())
      entries.back() += "->" + value_text(elements, type->result(), cells.subspan(position, 1));
  }
  return '{' + joined(entries, ",") + '}';
}

std::vector<std::string> value_texts(const ElementTerms& elements, Types types, CellSpan cells) {
  std::vector<std::string> texts;
  for (Type type : types) {
    const std::size_t width = elements.model().domains.cells(type);
    texts.push_back(value_text(elements, type, cells.first(width)));
    cells = cells.subspan(width);
  }
  return texts;
}

}  // namespace pride
