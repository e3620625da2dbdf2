// Only the embedding can mention worlds. So a constant of that type is the current world, a
// relation on it is a modality's, and any other symbol that takes one first differs from world to
// world.
#include "core/output/model_sketch.hpp"

#include "core/output/model_text.hpp"
#include "core/output/value_text.hpp"
#include "core/text/joining.hpp"

namespace pride {
namespace {

using Row = ModelSketch::Row;

constexpr const char* kExists = "exists";

void add_item(std::vector<Row>& rows, const std::string& heading, std::string item) {
  auto row = std::ranges::find(rows, heading, &Row::heading);
  if (row == rows.end()) row = rows.insert(heading == kExists ? rows.begin() : row, {heading});
  row->items.push_back(std::move(item));
}

class Sketcher {
 public:
  Sketcher(const ElementTerms& elements, const WorldNames& names)
      : elements_(elements), domains_(elements.model().domains), names_(names) {}

  ModelSketch sketch() && {
    const Signature& signature = elements_.bank().signature();
    for (Type sort : domains_.sorts()) add_domain(sort, signature.constructor(sort->index).name);
    for (const auto& [id, table] : elements_.model().tables) {
      if (signature.symbol(id).origin == Origin::kInput) add_symbol(signature.symbol(id), table);
    }
    for (const auto& [instance, table] : elements_.model().instances) {
      Term symbol = instance.term(elements_.bank());
      add_entries({instance_text(elements_.bank(), symbol), symbol->type}, table);
    }
    // A modal problem's definitions are mostly those of its embedding.
    for (const auto& [id, value] : elements_.model().definitions) {
      if (world_ == nullptr)
        add_item(sketch_.everywhere, "defined", definition_text(elements_, id));
    }
    return std::move(sketch_);
  }

 private:
  void add_domain(Type sort, const std::string& name) {
    if (name == names_.world) world_ = sort;
    for (Element element = 0; element < domains_.size(sort); ++element) {
      if (sort == world_) {
        sketch_.worlds.push_back({elements_.name(sort, element)});
      } else {
        add_item(sketch_.everywhere, "type " + name, elements_.name(sort, element));
      }
    }
  }

  void add_symbol(const Symbol& symbol, const Table& table) {
    Type type = symbol.type;
    if (type == world_) {
      sketch_.worlds[table.at({})].is_current = true;
    } else if (type->arity == 2 && type->domain() == world_ && type->range()->domain() == world_) {
      add_relation(symbol, table);
    } else {
      add_entries(symbol, table);
    }
  }

  void add_relation(const Symbol& symbol, const Table& table) {
    const Element worlds = sketch_.worlds.size();
    ModelSketch::Relation relation{symbol.name, std::vector<std::vector<Element>>(worlds)};
    for (Element from = 0; from < worlds; ++from) {
      for (Element to = 0; to < worlds; ++to) {
        if (table.at({from, to}) != 0) relation.successors[from].push_back(to);
      }
    }
    sketch_.relations.push_back(std::move(relation));
  }

  void add_entries(const Symbol& symbol, const Table& table) {
    const bool is_flexible = symbol.type->is_function() && symbol.type->domain() == world_;
    const bool is_existence = std::ranges::count(names_.existence, symbol.name) > 0;
    Type type = is_flexible ? symbol.type->range() : symbol.type;
    Type sort = type->result();
    const ShownEntries shown(domains_, symbol.type, table);
    for (const Cells& cells : shown.arguments) {
      const Element result = table.at(cells);
      if (sort->is_bool() && result == 0) continue;
      std::vector<Row>& rows = is_flexible ? sketch_.worlds[cells[0]].rows : sketch_.everywhere;
      const std::string arguments = joined(
          value_texts(elements_, type->domains(), CellSpan(cells).subspan(is_flexible ? 1 : 0)),
          ",");
      const std::string term = symbol.name + (arguments.empty() ? "" : '(' + arguments + ')');
      if (is_existence) {
        add_item(rows, kExists, arguments);
      } else if (sort->is_bool()) {
        add_item(rows, "holds", term);
      } else {
        add_item(rows, "values", term + " = " + result_text(sort, result));
      }
    }
    if (!shown.are_all && (!sort->is_bool() || table.otherwise != 0)) {
      add_item(sketch_.everywhere, "otherwise",
               symbol.name + " = " + result_text(sort, table.otherwise));
    }
  }

  std::string result_text(Type sort, Element element) const {
    return value_text(elements_, sort, {&element, 1});
  }

  const ElementTerms& elements_;
  const Domains& domains_;
  const WorldNames& names_;
  Type world_ = nullptr;
  ModelSketch sketch_;
};

}  // namespace

ModelSketch sketch_model(const ElementTerms& elements, const WorldNames& names) {
  return Sketcher(elements, names).sketch();
}

}  // namespace pride
