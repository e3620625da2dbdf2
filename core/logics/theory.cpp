#include "core/logics/theory.hpp"

#include <cctype>

#include "core/notation/formula_printer.hpp"
#include "core/term/theory.hpp"

namespace pride {

Theory::Theory(SyntaxTree& tree, Meter& meter)
    : tree_(tree), bank_(signature_, meter), checker_(tree, bank_) {
  for (const Statement& statement : tree.statements()) {
    reserve_names(statement.name);
    reserve_names(statement.formula);
  }
  world_ = bank_.types().construct(signature_.declare_constructor({std::string(name("world"))}));
}

void Theory::reserve_names(Syntax node) {
  bank_.meter().tick();
  taken_.insert(node->text);
  for (Syntax child : node->children()) reserve_names(child);
}

std::string_view Theory::name(std::string_view stem, std::string_view subject) {
  std::string_view& name = names_[{std::string(stem), std::string(subject)}];
  if (!name.empty()) return name;
  std::string wanted(stem);
  bool starts_word = true;
  for (const unsigned char letter : subject) {
    const bool is_kept = std::isalnum(letter) != 0;
    if (is_kept) wanted.append(starts_word ? "_" : "").push_back(static_cast<char>(letter));
    starts_word = !is_kept;
  }
  std::string unused = wanted;
  for (int number = 1; taken_.contains(unused); ++number) {
    bank_.meter().tick();
    unused = wanted + '_' + std::to_string(number);
  }
  name = tree_.keep(unused);
  taken_.insert(name);
  return name;
}

std::vector<std::string> Theory::names(std::optional<std::string_view> stem) const {
  std::vector<std::string> names;
  for (const auto& [key, name] : names_) {
    if (!stem || key.first == *stem) names.emplace_back(name);
  }
  return names;
}

std::string_view Theory::connective(std::size_t arity, std::string_view stem,
                                    std::string_view subject) {
  const std::string_view word = name(stem, subject);
  if (!signature_.find_symbol(word)) {
    Type truth = bank_.types().boolean();
    Type type = bank_.types().arrow(std::vector(arity, truth), truth);
    signature_.declare({std::string(word), type, 0, Origin::kDefinition});
  }
  return word;
}

void Theory::state(std::string_view text, std::string_view subject,
                   std::initializer_list<std::string_view> arguments) {
  bank_.meter().tick(text.size());
  for (std::size_t open = text.find('{'); open != std::string_view::npos; open = text.find('{')) {
    const std::size_t close = text.find('}', open);
    const std::string_view stem = text.substr(open + 1, close - open - 1);
    statements_ += text.substr(0, open);
    if (std::isdigit(stem[0]) != 0) {
      statements_ += std::data(arguments)[stem[0] - '0'];
    } else {
      statements_ +=
          stem.ends_with('#') ? name(stem.substr(0, stem.size() - 1), subject) : name(stem);
    }
    text.remove_prefix(close + 1);
  }
  statements_.append(text).push_back('\n');
}

void Theory::warn(Location at, std::string_view cause) {
  for (std::uint32_t file = 0; file < tree_.file_count(); ++file) {
    if (tree_.file(file).contains(at)) warnings_.push_back(tree_.file(file).describe(at, cause));
  }
}

std::vector<const Symbol*> Theory::own_symbols() const {
  std::vector<const Symbol*> symbols;
  for (SymbolId id = logic::kBuiltIn; id < signature_.symbol_count(); ++id) {
    const Symbol& symbol = signature_.symbol(id);
    if (symbol.origin == Origin::kInput || is_distinct_object(symbol)) symbols.push_back(&symbol);
  }
  return symbols;
}

Type Theory::type_of_variable(Syntax variable) {
  return variable->arity == 0 ? bank_.types().individual() : checker_.type(variable->child(0), {});
}

Type Theory::lifted(Type type, bool is_flexible) {
  TypeTable& types = bank_.types();
  bank_.meter().tick();
  if (is_flexible) return types.arrow(world_, lifted(type, false));
  if (type->is_function()) return types.arrow(lifted(type->domain()), lifted(type->range(), false));
  std::vector<Type> components;
  for (Type component : type->args) components.push_back(lifted(component));
  return types.construct(type->index, components);
}

std::string Theory::text_of(Type type) { return to_string(bank_, type); }

}  // namespace pride
