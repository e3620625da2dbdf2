#include "agents/modal/countermodel.hpp"

#include "agents/model/reading.hpp"
#include "core/check/evaluator.hpp"

namespace pride::modal {
namespace {

// Edges, and all that the laws of their frame add to them.
class Closure {
 public:
  Closure(const Frame& frame, Element worlds, Meter& meter)
      : frame_(frame), meter_(meter), worlds_(worlds), has_(std::size_t{worlds} * worlds) {
    for (Element world = 0; frame.reflexive && world < worlds; ++world) add(world, world);
  }

  void add(Element from, Element to) {
    if (has(from, to)) return;
    has_[std::size_t{from} * worlds_ + to] = true;
    agenda_.push_back({from, to});
  }

  Table table() && {
    Table table;
    while (!agenda_.empty()) {
      const auto [from, to] = agenda_.back();
      agenda_.pop_back();
      meter_.tick(20);
      table.entries[{from, to}] = 1;
      if (frame_.symmetric) add(to, from);
      if (frame_.transitive || frame_.euclidean) combine(from, to);
    }
    return table;
  }

 private:
  bool has(Element from, Element to) const { return has_[std::size_t{from} * worlds_ + to]; }

  void combine(Element from, Element to) {
    meter_.tick(worlds_ / 2);
    for (Element other = 0; other < worlds_; ++other) {
      if (frame_.transitive && has(to, other)) add(from, other);
      if (frame_.transitive && has(other, from)) add(other, to);
      if (!frame_.euclidean || !has(from, other)) continue;
      add(to, other);
      add(other, to);
    }
  }

  const Frame& frame_;
  Meter& meter_;
  Element worlds_;
  std::vector<bool> has_;
  std::vector<std::pair<Element, Element>> agenda_;
};

// A definition that is first-order is printed as a table.
void tabulate_definitions(TermBank& bank, const Statements& statements, Model& model) {
  for (const auto& [symbol, value] : std::map(model.definitions)) {
    if (model::unfolded_definition(statements, symbol, bank) != nullptr) continue;
    const Cells cells = check::Evaluator(model, bank).value_of(bank.symbol(symbol));
    model.definitions.erase(symbol);
    Table& table = model.tables[symbol];
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      if (cells[cell] != 0)
        table.entries[model.domains.arguments_at(value->type, cell)] = cells[cell];
    }
  }
}

}  // namespace

Model model_of(TermBank& bank, const Statements& statements, const Reading& reading,
               const Tableau& tableau) {
  const Formulas& formulas = reading.formulas;
  const std::vector<WorldId>& worlds = tableau.toured();
  Model model;
  model.domains.set_size(reading.world, worlds.size());
  // The current world is the element 0, which is also what an empty table says.
  for (const TypedStatement& statement : statements.all()) {
    for (const SymbolId symbol : statement.symbols) {
      const ConstantDefinition* definition = statements.definition_of(symbol);
      if (definition != nullptr && definition->is_declared) {
        model.definitions[symbol] = definition->value;
      } else {
        model.tables[symbol];
      }
    }
  }
  std::unordered_map<WorldId, Element> elements;
  for (const WorldId id : worlds) {
    const Element element = elements[id] = elements.size();
    for (const Claim claim : tableau.world(id).claims) {
      if (formulas[claim].kind == Node::Kind::kAtom && !is_denial(claim))
        model.tables[formulas[claim].term->index()].entries[{element}] = 1;
    }
  }
  for (FrameId frame = kUniversal + 1; frame < formulas.frames.size(); ++frame) {
    Closure closure(formulas.frames[frame], worlds.size(), bank.meter());
    for (const WorldId id : worlds) {
      for (const Tableau::Edge& edge : tableau.world(id).edges) {
        if (formulas[edge.diamond].frame == frame)
          closure.add(elements[id], elements[*edge.witness]);
      }
    }
    model.tables[formulas.frames[frame].relation->index()] = std::move(closure).table();
  }
  tabulate_definitions(bank, statements, model);
  return model;
}

}  // namespace pride::modal
