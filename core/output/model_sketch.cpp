// Only the embedding can mention worlds. So a relation on them is a modality's, and any other
// symbol that takes one first differs from world to world.
#include "core/output/model_sketch.hpp"

#include <set>

#include "core/notation/formula_printer.hpp"
#include "core/output/model_text.hpp"
#include "core/output/stages.hpp"
#include "core/output/value_text.hpp"
#include "core/text/joining.hpp"

namespace pride {
namespace {

using Row = ModelSketch::Row;
using Sense = WorldNames::Sense;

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
    for (const auto& [id, table] : elements_.model().tables) note_part(signature.symbol(id), table);
    for (const auto& [id, table] : elements_.model().tables) {
      if (signature.symbol(id).origin == Origin::kInput) add_symbol(signature.symbol(id), table);
    }
    for (const auto& [instance, table] : elements_.model().instances) {
      Term symbol = instance.term(elements_.bank());
      add_entries({instance_text(elements_.bank(), symbol), symbol->type}, table);
    }
    // With worlds, a definition is in terms of the embedding.
    for (const auto& [id, value] : elements_.model().definitions) {
      const std::string& name = signature.symbol(id).name;
      if (world_ == nullptr) {
        add_item(sketch_.everywhere, "defined", definition_text(elements_, id));
      } else if (!is_generated(name)) {
        add_item(sketch_.everywhere, "defined, and not shown", name);
      }
    }
    if (names_.sense == Sense::kNothing || names_.sense == Sense::kTruthValues) drop_worlds();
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

  // The parts by which the others are read.
  void note_part(const Symbol& symbol, const Table& table) {
    if (symbol.origin != Origin::kInput) return;
    if (is_relation(symbol.type)) order_ = &table;
    if (symbol.type != world_) return;
    const Element world = table.at({});
    if (symbol.name == names_.other) other_ = world;
    if (const auto nominal = names_.nominals.find(symbol.name); nominal != names_.nominals.end())
      add_item(sketch_.worlds[world].rows, "named", nominal->second);
    if (symbol.name != names_.current) return;
    current_ = world;
    sketch_.worlds[world].is_current = true;
  }

  bool is_generated(const std::string& name) const {
    return std::ranges::count(names_.generated, name) > 0;
  }

  bool is_relation(Type type) const {
    return type->arity == 2 && type->domain() == world_ && type->range()->domain() == world_;
  }

  void add_symbol(const Symbol& symbol, const Table& table) {
    const auto is_symbol = [&](const auto& nominal) { return nominal.second == symbol.name; };
    if (symbol.type->result() == world_ || std::ranges::any_of(names_.nominals, is_symbol)) return;
    if (is_relation(symbol.type)) {
      add_relation(symbol, table);
    } else if (symbol.name == names_.selection) {
      add_selection(symbol.type, table);
    } else if (names_.sense == Sense::kTruthValues && symbol.type->result()->is_bool()) {
      if (!is_generated(symbol.name)) add_truth_values(symbol, table);
    } else {
      add_entries(symbol, table);
    }
  }

  // What is not listed selects nothing.
  void add_selection(Type type, const Table& table) {
    Type set = type->range()->domain();
    const Element worlds = sketch_.worlds.size();
    std::set<Cells> seen;
    const ShownEntries shown(domains_, type, table);
    for (Cells cells : shown.arguments) {
      cells.back() = 0;
      if (!seen.insert(cells).second) continue;
      Cells selected;
      for (; cells.back() < worlds; ++cells.back()) selected.push_back(table.at(cells));
      if (std::ranges::count(selected, 0) == worlds && (shown.are_all || table.otherwise == 0))
        continue;
      add_item(sketch_.worlds[cells[0]].rows, "selects",
               value_text(elements_, set, selected) + " for " +
                   value_text(elements_, set, CellSpan(cells).subspan(1, worlds)));
    }
    if (!shown.are_all && table.otherwise != 0)
      add_item(sketch_.everywhere, "otherwise", "all worlds are selected");
  }

  void add_truth_values(const Symbol& symbol, const Table& table) {
    constexpr std::array kNames{"false", "neither", "both", "true"};
    std::set<Cells> seen;
    const ShownEntries shown(domains_, symbol.type, table);
    for (Cells cells : shown.arguments) {
      cells[0] = current_;
      if (!seen.insert(cells).second) continue;
      const Element is_true = table.at(cells);
      cells[0] = other_;
      add_item(sketch_.everywhere, kNames.at(2 * is_true + table.at(cells)),
               call(symbol.name, symbol.type->range(), CellSpan(cells).subspan(1)));
    }
    if (!shown.are_all) {
      add_item(sketch_.everywhere, "otherwise",
               symbol.name + " = " + (table.otherwise != 0 ? "true" : "false"));
    }
  }

  void drop_worlds() {
    sketch_.has_worlds = false;
    if (sketch_.worlds.empty()) return;
    for (const auto& [heading, items] : sketch_.worlds[current_].rows) {
      for (const std::string& item : items) add_item(sketch_.everywhere, heading, item);
    }
    sketch_.worlds.clear();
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
    if (is_existence && names_.sense == Sense::kNothing && !has_member(type->domain(), table))
      add_item(sketch_.everywhere, kExists,
               "nothing of type " + to_string(elements_.bank(), type->domain()));
    const ShownEntries shown(domains_, symbol.type, table);
    for (const Cells& cells : shown.arguments) {
      const Element result = table.at(cells);
      if (sort->is_bool() && !holds(table, cells)) continue;
      std::vector<Row>& rows = is_flexible ? sketch_.worlds[cells[0]].rows : sketch_.everywhere;
      const CellSpan arguments = CellSpan(cells).subspan(is_flexible ? 1 : 0);
      const std::string term = call(symbol.name, type, arguments);
      if (is_existence) {
        add_item(rows, kExists, value_text(elements_, type->domain(), arguments));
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

  bool has_member(Type sort, const Table& existence) const {
    for (Element element = 0; element < domains_.size(sort); ++element) {
      if (existence.at({current_, element}) != 0) return true;
    }
    return false;
  }

  bool holds(const Table& predicate, const Cells& arguments) const {
    return names_.sense == Sense::kStages
               ? is_forced(predicate, arguments, order_, sketch_.worlds.size())
               : predicate.at(arguments) != 0;
  }

  std::string call(const std::string& name, Type type, CellSpan arguments) const {
    if (!type->is_function()) return name;
    return name + '(' + joined(value_texts(elements_, type->domains(), arguments), ",") + ')';
  }

  std::string result_text(Type sort, Element element) const {
    return value_text(elements_, sort, {&element, 1});
  }

  const ElementTerms& elements_;
  const Domains& domains_;
  const WorldNames& names_;
  Type world_ = nullptr;
  Element current_ = 0;
  Element other_ = 0;
  const Table* order_ = nullptr;  // of the stages of an intuitionistic model
  ModelSketch sketch_;
};

}  // namespace

ModelSketch sketch_model(const ElementTerms& elements, const WorldNames& names) {
  return Sketcher(elements, names).sketch();
}

}  // namespace pride
