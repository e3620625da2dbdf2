#include "core/output/model_text.hpp"

#include <optional>
#include <ostream>
#include <utility>

#include "core/notation/math_printer.hpp"
#include "core/output/columns.hpp"
#include "core/output/input_names.hpp"
#include "core/output/value_text.hpp"
#include "core/proof/witnesses.hpp"
#include "core/term/formula.hpp"
#include "core/text/joining.hpp"
#include "core/text/source.hpp"

namespace pride {
namespace {

using Words = std::vector<std::string>;

std::string type_text(TermBank& bank, Type type) { return MathPrinter(bank, {}, {}).type(type); }

std::string term_text(TermBank& bank, Term term) { return MathPrinter(bank, {}, {}).term(term); }

class ModelWriter {
 public:
  ModelWriter(std::ostream& out, const ElementTerms& elements)
      : out_(out), elements_(elements), model_(elements.model()), bank_(elements.bank()) {}

  void print(const Problem& problem, const SyntaxTree& syntax) {
    for (Type sort : model_.domains.sorts()) print_domain(sort);
    Words witnesses;
    for (Type sort : model_.witness_types) witnesses.push_back(type_text(bank_, sort));
    if (!witnesses.empty()) print_list("the conjecture fails at ", witnesses, "");
    for (const auto& [id, table] : model_.tables) {
      if (bank_.signature().symbol(id).origin == Origin::kInput) print(bank_.symbol(id), table);
    }
    for (const auto& [instance, table] : model_.instances) print(instance.term(bank_), table);
    for (const auto& [id, value] : model_.definitions) {
      start("Symbols");
      print_line(definition_text(elements_, id));
    }
    for (const auto& [division, value] : model_.by_zero) {
      start("Symbols");
      print_line(term_text(bank_, defining_equation(bank_, division, bank_.import(value))));
    }
    if (!model_.witnesses.empty()) print_witnesses(problem, syntax);
    if (heading_.empty()) out_ << "There is nothing to interpret.\n";
  }

 private:
  void print_witnesses(const Problem& problem, const SyntaxTree& syntax) {
    start("Witnesses");
    const InputNames inputs(syntax, bank_);
    std::size_t next = 0;
    for (const InputFormula& input : problem.formulas) {
      std::optional<VariableNames> names;
      Words values;
      with_witnesses(bank_, input, [&](Term predicate) -> Term {
        if (!names) names = inputs.of(input);
        const std::string name = name_in(names->bound, predicate);
        values.push_back((name.empty() ? "" : name + " = ") +
                         term_text(bank_, bank_.import(model_.witnesses.at(next++))));
        return nullptr;
      });
      if (!values.empty()) print_list("in " + input.name + ": ", values, "");
    }
  }

  void print_domain(Type sort) {
    start("Types");
    Words names;
    for (Element element = 0; element < model_.domains.size(sort); ++element)
      names.push_back(elements_.name(sort, element));
    print_list(type_text(bank_, sort) + " = {", names, "}");
  }

  void start(std::string_view heading) {
    if (heading != heading_) out_ << (heading_.empty() ? "" : "\n") << heading << '\n';
    heading_ = heading;
  }

  void print(Term symbol, const Table& table) {
    start("Symbols");
    const std::string name = instance_text(bank_, symbol);
    Type type = symbol->type;
    const ShownEntries shown(model_.domains, type, table);
    if (type->is_bool()) return print_line(name + (table.at({}) != 0 ? " is true" : " is false"));
    if (!type->is_function()) return print_line(name + " = " + text_of(type, table.at({})));
    if (type->result()->is_bool()) return print_predicate(name, type, table, shown);
    if (type->arity == 2 && shown.are_all && print_grid(name, type, table, shown)) return;
    Words entries;
    for (const Cells& cells : shown.arguments) {
      entries.push_back(name + '(' + joined(arguments(type, cells), ", ") +
                        ") = " + text_of(type, table.at(cells)));
    }
    if (!shown.are_all) entries.push_back(name + "(…) = " + text_of(type, table.otherwise));
    print_list("", entries, shown.are_all ? "" : " otherwise");
  }

  void print_predicate(const std::string& name, Type type, const Table& table,
                       const ShownEntries& shown) {
    const bool lists_exceptions = !shown.are_all && table.otherwise != 0;
    Words tuples;
    for (const Cells& cells : shown.arguments) {
      if ((table.at(cells) == 0) != lists_exceptions) continue;
      const std::string tuple = joined(arguments(type, cells), ", ");
      tuples.push_back(type->arity > 1 ? '(' + tuple + ')' : tuple);
    }
    if (tuples.empty() || tuples.size() == model_.domains.cells(type)) {
      print_line(name + (tuples.empty() == lists_exceptions ? " always holds" : " never holds"));
    } else {
      print_list(name + (lists_exceptions ? " fails just for " : " holds just for "), tuples, "");
    }
  }

  // A row for each first argument. Says whether that fits on the page.
  bool print_grid(const std::string& name, Type type, const Table& table,
                  const ShownEntries& shown) {
    const std::size_t columns = model_.domains.count(type->range()->domain());
    std::vector<Words> rows{{name}};
    std::size_t width = 0;
    std::size_t margin = width_of(name);
    for (std::size_t position = 0; position < shown.arguments.size(); ++position) {
      const Words pair = arguments(type, shown.arguments[position]);
      if (position < columns) rows[0].push_back(pair[1]);
      if (position % columns == 0) rows.push_back({pair[0]});
      rows.back().push_back(text_of(type, table.at(shown.arguments[position])));
      width = std::max({width, width_of(pair[1]), width_of(rows.back().back())});
      margin = std::max(margin, width_of(pair[0]));
    }
    if (margin + columns * (width + 1) + 4 > kPageWidth) return false;
    for (const Words& row : rows) {
      std::string line = padded(row[0], margin) + " │";
      for (std::size_t i = 1; i <= columns; ++i)
        line += ' ' + padded(row[i], i < columns ? width : 0);
      print_line(line);
      if (&row != rows.data()) continue;
      std::string rule;
      for (std::size_t i = 0; i < margin + 2 + columns * (width + 1); ++i)
        rule += i == margin + 1 ? "┼" : "─";
      print_line(rule);
    }
    return true;
  }

  void print_list(std::string line, const Words& items, const char* end) {
    for (const std::string& item : items) {
      const bool is_first = &item == items.data();
      if (!is_first) line += ", ";
      if (!is_first && width_of(line) + width_of(item) + 3 > kPageWidth) {
        line.pop_back();
        print_line(std::exchange(line, "  "));
      }
      line += item;
    }
    print_line(line + end);
  }

  void print_line(const std::string& line) { out_ << "  " << harmless(line) << '\n'; }

  Words arguments(Type function, CellSpan cells) const {
    return value_texts(elements_, function->domains(), cells);
  }
  std::string text_of(Type function, Element result) const {
    return value_text(elements_, function->result(), {&result, 1});
  }

  std::ostream& out_;
  const ElementTerms& elements_;
  const Model& model_;
  TermBank& bank_;
  std::string_view heading_;
};

}  // namespace

void print_model_text(std::ostream& out, const ElementTerms& elements, const Problem& problem,
                      const SyntaxTree& syntax) {
  ModelWriter(out, elements).print(problem, syntax);
}

std::string instance_text(TermBank& bank, Term symbol) {
  Words types;
  for (Type type : symbol->type_args()) types.push_back(type_text(bank, type));
  return bank.signature().symbol(symbol->index()).name +
         (types.empty() ? "" : '[' + joined(types, ", ") + ']');
}

std::string definition_text(const ElementTerms& elements, SymbolId symbol) {
  TermBank& bank = elements.bank();
  const Model& model = elements.model();
  Term definition = defining_equation(bank, symbol, bank.import(model.definitions.at(symbol)));
  const bool has_tables = std::ranges::any_of(
      model.instances, [&](const auto& entry) { return entry.first.symbol == symbol; });
  return (has_tables ? "at other types, " : "") + term_text(bank, definition);
}

}  // namespace pride
