#include "core/output/kripke_printer.hpp"

#include <ostream>

#include "core/notation/formula_printer.hpp"
#include "core/output/stages.hpp"
#include "core/text/joining.hpp"

namespace pride {
namespace {

using Sense = WorldNames::Sense;
using Words = std::vector<std::string>;

// The format has no defaults, so each entry is spelt out.
constexpr std::uint64_t kMostEntries = 20'000;

std::string one_of(const std::string& variable, const std::string& type, const Words& elements) {
  return "(![" + variable + ": " + type + "]: (" + variable + " = " +
         joined(elements, " | " + variable + " = ") + "))";
}

class KripkePrinter {
 public:
  KripkePrinter(std::ostream& out, const ElementTerms& elements, const WorldNames& names)
      : out_(out),
        elements_(elements),
        model_(elements.model()),
        signature_(elements.bank().signature()),
        names_(names),
        printer_(elements.bank(), Dialect::kTff) {
    for (Type sort : model_.domains.sorts()) {
      if (printer_.type(sort) == names.world) {
        world_ = sort;
      } else {
        sorts_.push_back(sort);
      }
    }
    worlds_ = world_ == nullptr ? Words{names.world} : elements_of(world_);
  }

  // Whether the format can say it all.
  bool take_symbols() {
    const auto is_of_embedding = [&](const auto& entry) { return is_generated(entry.first); };
    const auto takes = [&](const auto& entry) { return take(entry.first, entry.second); };
    const bool has_worlds = names_.sense == Sense::kPossibilities || names_.sense == Sense::kStages;
    const auto is_plain = [](Type sort) { return sort->args.empty(); };
    return has_worlds && !model_.has_numbers && model_.instances.empty() &&
           model_.witness_types.empty() && std::ranges::all_of(sorts_, is_plain) &&
           std::ranges::all_of(model_.definitions, is_of_embedding) &&
           std::ranges::all_of(model_.tables, takes) && entries_ <= kMostEntries;
  }

  void print() {
    for (const std::string& world : worlds_) declare(world + ": $world");
    for (Type sort : sorts_) {
      if (!sort->is(constructor::kIndividual)) declare(printer_.type(sort) + ": $tType");
      for (const std::string& element : elements_of(sort))
        declare(element + ": " + printer_.type(sort));
    }
    for (const Own& own : own_) declare(printer_.declaration(Symbol{*own.name, own.type}));
    out_ << "tff(worlds, interpretation-worlds,\n    " << joined(frame(), "\n  & ") << ").\n";
    for (Element world = 0; world < worlds_.size(); ++world) {
      print_at(world, "domains", domains_at(world));
      print_at(world, "mappings", mappings_at(world));
    }
  }

 private:
  // A symbol of the problem.
  struct Own {
    const std::string* name;
    Type type;  // at one world
    bool is_flexible;
    const Table* table;
  };

  bool is_generated(SymbolId id) const {
    return std::ranges::count(names_.generated, signature_.symbol(id).name) > 0;
  }

  bool take(SymbolId id, const Table& table) {
    const Symbol& symbol = signature_.symbol(id);
    if (symbol.origin != Origin::kInput) return false;
    if (!is_generated(id)) return take_own(symbol, table);
    if (symbol.type == world_) {
      if (symbol.name == names_.current) current_ = table.at({});
    } else if (std::ranges::count(names_.existence, symbol.name) > 0) {
      existence_[symbol.type->range()->domain()] = &table;
    } else {
      accessibility_ = &table;
      return symbol.name == "accessible";
    }
    return true;
  }

  bool take_own(const Symbol& symbol, const Table& table) {
    const bool is_flexible = symbol.type->is_function() && symbol.type->domain() == world_;
    Type type = is_flexible ? symbol.type->range() : symbol.type;
    const auto is_sort = [&](Type part) { return std::ranges::count(sorts_, part) > 0; };
    own_.push_back({&symbol.name, type, is_flexible, &table});
    entries_ += worlds_.size() * model_.domains.cells(type);
    return std::ranges::all_of(type->domains(), is_sort) &&
           (type->result()->is_bool() || is_sort(type->result()));
  }

  Words elements_of(Type sort) const {
    Words names;
    for (Element element = 0; element < model_.domains.size(sort); ++element)
      names.push_back(elements_.name(sort, element));
    return names;
  }

  Words frame() const {
    Words facts{one_of("W", "$world", worlds_)};
    if (worlds_.size() > 1) facts.push_back("$distinct(" + joined(worlds_, ",") + ')');
    facts.push_back("$local_world = " + worlds_[current_]);
    for (Element from = 0; from < worlds_.size(); ++from) {
      for (Element to = 0; to < worlds_.size(); ++to) {
        const bool sees = accessibility_ == nullptr || accessibility_->at({from, to}) != 0;
        facts.push_back((sees ? "$accessible_world(" : "~ $accessible_world(") + worlds_[from] +
                        ',' + worlds_[to] + ')');
      }
    }
    return facts;
  }

  Words domains_at(Element world) const {
    Words facts;
    for (Type sort : sorts_) {
      const Words all = elements_of(sort);
      const auto table = existence_.find(sort);
      Words existing;
      for (Element element = 0; element < all.size(); ++element) {
        if (table == existence_.end() || table->second->at({world, element}) != 0)
          existing.push_back(all[element]);
      }
      facts.push_back(one_of("X", printer_.type(sort), existing));
      for (const std::string& element : existing)
        facts.push_back("(?[X: " + printer_.type(sort) + "]: X = " + element + ')');
      if (all.size() > 1) facts.push_back("$distinct(" + joined(all, ",") + ')');
    }
    return facts;
  }

  Words mappings_at(Element world) const {
    Words facts;
    for (const Own& own : own_) {
      for (std::uint64_t entry = 0; entry < model_.domains.cells(own.type); ++entry)
        facts.push_back(mapping(own, world, model_.domains.arguments_at(own.type, entry)));
    }
    return facts;
  }

  std::string mapping(const Own& own, Element world, Cells arguments) const {
    Words names;
    for (Type domain : own.type->domains())
      names.push_back(elements_.name(domain, arguments[names.size()]));
    const std::string term = *own.name + (names.empty() ? "" : '(' + joined(names, ",") + ')');
    if (own.is_flexible) arguments.insert(arguments.begin(), world);
    const Element value = own.table->at(arguments);
    if (!own.type->result()->is_bool())
      return term + " = " + elements_.name(own.type->result(), value);
    const bool holds = names_.sense == Sense::kStages
                           ? is_forced(*own.table, arguments, accessibility_, worlds_.size())
                           : value != 0;
    return (holds ? "" : "~ ") + term;
  }

  void declare(const std::string& typing) {
    out_ << "tff(type_" << ++declarations_ << ", type, " << typing << ").\n";
  }

  void print_at(Element world, const char* part, const Words& facts) {
    if (facts.empty()) return;
    out_ << "tff(" << part << '_' << world + 1 << ", interpretation-" << part << ", $in_world("
         << worlds_[world] << ",\n  ( " << joined(facts, "\n  & ") << "))).\n";
  }

  std::ostream& out_;
  const ElementTerms& elements_;
  const Model& model_;
  const Signature& signature_;
  const WorldNames& names_;
  FormulaPrinter printer_;
  Type world_ = nullptr;
  Words worlds_;
  Element current_ = 0;
  const Table* accessibility_ = nullptr;
  std::vector<Type> sorts_;
  std::map<Type, const Table*> existence_;
  std::vector<Own> own_;
  std::uint64_t entries_ = 0;
  std::size_t declarations_ = 0;
};

}  // namespace

bool print_kripke_model(std::ostream& out, const ElementTerms& elements, const WorldNames& names) {
  KripkePrinter printer(out, elements, names);
  if (!printer.take_symbols()) return false;
  printer.print();
  return true;
}

}  // namespace pride
