#include "core/logics/theory.hpp"

#include <cctype>

#include "core/notation/formula_printer.hpp"
#include "core/specification/logic_option.hpp"
#include "core/specification/overloading.hpp"
#include "core/term/theory.hpp"

namespace pride {

bool is_plain_sort(Type type) {
  return !type->is_variable && type->args.empty() && !type->is_bool() && !is_numeric(type);
}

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
  return declared(name(stem, subject), std::vector(arity, bank_.types().boolean()),
                  Origin::kDefinition);
}

std::string_view Theory::binding_connective(std::size_t arity, std::string_view stem) {
  Type truth = bank_.types().boolean();
  std::vector operands(arity, truth);
  operands.push_back(bank_.types().arrow(truth, truth));
  return declared(name(stem), operands, Origin::kDefinition);
}

bool Theory::is_connective(Syntax word) const {
  const std::optional<SymbolId> id = signature_.find_symbol(word->text);
  return word->form == Form::kWord && id && signature_.symbol(*id).origin == Origin::kDefinition;
}

void Theory::require_no_parameters(Syntax modality) const {
  if (modality->arity == 0) return;
  tree_.fail(Status::kInputError, modality->child(0)->at,
             mention(modality->text) + " takes no index and no parameter");
}

std::string_view Theory::relation(Types sorts, std::string_view stem, std::string_view subject) {
  return declared(*relations_.insert(name(stem, subject)).first, sorts, Origin::kInput);
}

std::string_view Theory::declared(std::string_view name, Types domains, Origin origin) {
  TypeTable& types = bank_.types();
  if (!signature_.find_symbol(name))
    signature_.declare({std::string(name), types.arrow(domains, types.boolean()), 0, origin});
  return name;
}

Syntax Theory::make(Form form, Location at, std::initializer_list<Syntax> children) {
  return tree_.make(form, {}, at, children);
}

Syntax Theory::apply(std::string_view name, Location at, Syntaxes arguments) {
  std::vector<Syntax> parts{tree_.make(Form::kWord, name, at)};
  parts.insert(parts.end(), arguments.begin(), arguments.end());
  return arguments.empty() ? parts[0] : tree_.make(Form::kApply, {}, at, parts);
}

Syntax Theory::abstraction(std::string_view variable, Syntax body) {
  Syntax truth = apply("$o", body->at);
  return make(Form::kLambda, body->at,
              {tree_.make(Form::kVariable, variable, body->at, {&truth, 1}), body});
}

Specification Theory::specification(std::string_view text) {
  return {tree_, read_logic_option(tree_, text, bank_.meter()).formula};
}

std::string Theory::variables(Type function) {
  std::string text;
  for (std::size_t i = 0; i < function->arity; ++i)
    text +=
        (i == 0 ? "X" : ", X") + std::to_string(i) + ": " + text_of(function->after(i)->domain());
  return text;
}

std::string Theory::arguments(std::size_t count, std::optional<std::size_t> other) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += i == other ? " @ Y" : " @ X" + std::to_string(i);
  return text;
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

void Theory::define(std::string_view stem, std::initializer_list<std::string_view> operands,
                    std::string_view meaning, std::initializer_list<std::string_view> arguments) {
  const std::string word(name(stem));
  std::string type;
  std::string variables;
  for (const std::string_view operand : operands) {
    type += "({world} > $o) > ";
    variables.append(", ").append(operand).append(": {world} > $o");
  }
  state("thf({type#}, type, " + word + ": {world} > " + type + "$o).", word);
  state("thf({definition#}, definition, " + word + " = (^[W: {world}" + variables + "]: (" +
            std::string(meaning) + "))).",
        word, arguments);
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

std::vector<const Symbol*> Theory::first_order_symbols() const {
  std::vector<const Symbol*> symbols = own_symbols();
  std::erase_if(symbols, [&](const Symbol* symbol) {
    Type type = symbol->type;
    return relations_.contains(symbol->name) || symbol->type_arity > 0 ||
           !std::ranges::all_of(type->domains(), is_plain_sort) ||
           !(is_predicate(type) || is_plain_sort(type->result()));
  });
  return symbols;
}

std::vector<Type> Theory::plain_sorts() {
  std::vector<Type> sorts{bank_.types().individual()};
  for (ConstructorId id = constructor::kBuiltIn; id < signature_.constructor_count(); ++id) {
    const TypeConstructor& sort = signature_.constructor(id);
    if (sort.arity == 0 && id != world_->index) sorts.push_back(bank_.types().construct(id));
  }
  return sorts;
}

const Symbol* Theory::symbol_of(Syntax word, std::size_t arguments, Dialect dialect) const {
  std::optional<SymbolId> id = signature_.find_symbol(word->text);
  if (word->form != Form::kWord || !id) return nullptr;
  const Symbol& first = signature_.symbol(*id);
  if (dialect == Dialect::kThf || first.origin != Origin::kInput ||
      arguments == first.type_arity + first.type->arity)
    return &first;
  id = signature_.find_symbol(overloaded_name(word->text, arguments));
  return id ? &signature_.symbol(*id) : &first;
}

Type Theory::type_of_variable(Syntax variable, const NamedVariables& scope) {
  return variable->arity == 0 ? bank_.types().individual()
                              : checker_.type(variable->child(0), scope);
}

Type Theory::lifted(Type type, bool is_flexible) {
  TypeTable& types = bank_.types();
  bank_.meter().tick();
  if (is_flexible) return types.arrow(world_, lifted(type, false));
  if (type->is_variable) return type;
  if (type->is_function()) return types.arrow(lifted(type->domain()), lifted(type->range(), false));
  std::vector<Type> components;
  for (Type component : type->args) components.push_back(lifted(component));
  return types.construct(type->index, components);
}

std::string Theory::text_of(Type type) { return to_string(bank_, type); }

}  // namespace pride
