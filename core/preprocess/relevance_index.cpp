#include "core/preprocess/relevance_index.hpp"

namespace pride {

const RelevanceGraph& RelevanceIndex::graph(const Statements& statements, Unfolding mode,
                                            Meter& meter) {
  const std::scoped_lock lock(mutex_);
  if (counted_ == statements.size()) return graph_;
  Expansion expansion(statements, mode, meter);
  graph_.make_room(statements.size(), statements.symbol_limit());
  if (is_outdated(statements, expansion)) {
    graph_ = {};
    symbol_lists_ = {};
    wanted_.clear();
    seen_ = 0;
    graph_.make_room(statements.size(), statements.symbol_limit());
  }
  revision_ = statements.revision();
  for (; seen_ < statements.size(); ++seen_) {
    const std::optional<SymbolId> defines = statements[seen_].defines;
    if (!defines || graph_.mentions(*defines)) wanted_.push_back(seen_);
    add_wanted(statements, expansion);
  }
  graph_.count_occurrences();
  counted_ = seen_;
  return graph_;
}

// It is if a statement would now be entered with other symbols.
bool RelevanceIndex::is_outdated(const Statements& statements, const Expansion& expansion) const {
  if (seen_ == 0) return false;
  for (std::size_t i = seen_; i < statements.size(); ++i) {
    const std::optional<SymbolId> defines = statements[i].defines;
    if (defines && expansion.unfolds(*defines) && graph_.mentions(*defines)) return true;
  }
  return revision_ != statements.revision();
}

void RelevanceIndex::add_wanted(const Statements& statements, Expansion& expansion) {
  while (!wanted_.empty()) {
    const std::uint32_t index = wanted_.back();
    if (graph_.entries()[index].is_present) {
      wanted_.pop_back();
      continue;
    }
    const TypedStatement& statement = statements[index];
    const Symbols symbols = symbols_left_in(statement, expansion);
    for (SymbolId symbol : symbols) {
      if (const auto* definition = statements.definition_of(symbol))
        wanted_.push_back(definition->statement);
    }
    const bool is_declared =
        statement.defines && statements.definition_of(*statement.defines)->is_declared;
    graph_.add(index, {symbols, is_declared ? statement.defines : std::nullopt,
                       statement.kind != TypedStatement::Kind::kAxiom});
  }
}

Symbols RelevanceIndex::symbols_left_in(const TypedStatement& statement, Expansion& expansion) {
  if (!expansion.changes(statement)) return statement.symbols;
  std::vector<SymbolId> symbols = expansion.symbols_met_in(statement);
  std::erase_if(symbols, [&](SymbolId symbol) { return expansion.unfolds(symbol); });
  return symbol_lists_.copy<SymbolId>(symbols);
}

}  // namespace pride
