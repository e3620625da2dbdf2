#include "core/kripke/interpretation.hpp"

#include <algorithm>
#include <set>

#include "core/check/rejection.hpp"

namespace pride::kripke {
namespace {

using check::Rejection;
using check::require;

void for_each_operand(Form junction, Syntax node, const auto& visit) {
  if (node->form != junction) return visit(node);
  for (Syntax child : node->children()) for_each_operand(junction, child, visit);
}

class InterpretationReader {
 public:
  InterpretationReader(Vocabulary& vocabulary, const Semantics& semantics)
      : vocabulary_(vocabulary), semantics_(semantics), types_(vocabulary.bank().types()) {}

  void declare(Syntax typing) {
    require(typing->form == Form::kColon, "expected a declaration");
    const std::string_view name = typing->child(0)->text;
    if (typing->child(1)->is_word("$tType") || vocabulary_.find(name)) return;
    Type sort = sort_of(typing->child(1));
    const Element element = model_.domains.size(sort);
    require(elements_.emplace(name, std::pair(sort, element)).second, "it is declared twice");
    model_.domains.set_size(sort, element + 1);
  }

  void read(Syntax formula) {
    for_each_operand(Form::kAnd, formula, [&](Syntax fact) {
      if (!fact->is_word("$in_world") || fact->arity != 2) return read_of_frame(fact);
      const Element world = element_of(fact->child(0), vocabulary_.world());
      for_each_operand(Form::kAnd, fact->child(1), [&](Syntax part) { read_at(world, part); });
    });
  }

  Model finish() && {
    for (const auto& [sort, example] : examples_) {
      require(model_.tables[existence_of(sort)].at(example) != 0,
              "an element that is said to exist is not in the domain of its world");
    }
    const Signature& signature = vocabulary_.bank().signature();
    model_.domains.admit_tuples(signature);
    for (const auto& [id, table] : model_.tables) {
      if (table.entries.size() < model_.domains.cells(signature.symbol(id).type))
        throw Rejection(mention(signature.symbol(id).name) + " lacks some of its values");
    }
    return std::move(model_);
  }

 private:
  Type sort_of(Syntax type) {
    if (type->is_word("$world")) return vocabulary_.world();
    Type sort = vocabulary_.read_type(type);
    require(sort->args.empty() && can_have_domain(vocabulary_.bank().signature(), sort),
            "only a declared type can have elements");
    return sort;
  }

  std::pair<Type, Element> element_of(Syntax name) const {
    const auto found = elements_.find(name->text);
    require(name->arity == 0 && found != elements_.end(), "expected a world or an element");
    return found->second;
  }

  Element element_of(Syntax name, Type sort) const {
    require(element_of(name).first == sort, "an element has the wrong type");
    return element_of(name).second;
  }

  // One that the problem does not have, as an embedding would call it.
  SymbolId symbol_for(const std::string& stem, Type type) {
    const auto [entry, is_new] = symbols_.try_emplace({stem, type});
    if (!is_new) return entry->second;
    Signature& signature = vocabulary_.bank().signature();
    std::string name = stem;
    for (int number = 1; vocabulary_.find(name) || signature.find_symbol(name); ++number)
      name = stem + '_' + std::to_string(number);
    return entry->second = signature.declare({name, type});
  }

  SymbolId existence_of(Type sort) {
    return symbol_for("exists", vocabulary_.intension(types_.arrow(sort, types_.boolean())));
  }

  void set(SymbolId symbol, const Cells& arguments, Element value) {
    vocabulary_.bank().meter().tick(20);
    require(model_.tables[symbol].entries.emplace(arguments, value).first->second == value,
            "it gives a second value");
  }

  // The elements in `![X: t]: (X = a | X = b)`, or in `?[X: t]: X = a`.
  std::set<Element> members_of(Syntax quantified, Type sort) const {
    std::set<Element> members;
    for_each_operand(Form::kOr, quantified->body(), [&](Syntax equation) {
      require(equation->form == Form::kEqual && equation->arity == 2 &&
                  equation->child(0)->text == quantified->child(0)->text,
              "expected an equation for the variable");
      members.insert(element_of(equation->child(1), sort));
    });
    return members;
  }

  Type range_of(Syntax quantified) {
    require(quantified->arity == 2 && quantified->child(0)->arity == 1,
            "expected one typed variable");
    return sort_of(quantified->child(0)->child(0));
  }

  // All elements differ.
  void read_distinct(Syntax fact) const {
    std::set<std::pair<Type, Element>> different;
    for (Syntax name : fact->children())
      require(different.insert(element_of(name)).second, "an element is not distinct from itself");
  }

  void read_of_frame(Syntax fact) {
    Type world = vocabulary_.world();
    if (fact->is_word("$distinct")) return read_distinct(fact);
    if (fact->form == Form::kForall) {
      return require(
          range_of(fact) == world && members_of(fact, world).size() == model_.domains.size(world),
          "it must list all the worlds");
    }
    if (fact->form == Form::kEqual && fact->arity == 2 && fact->child(0)->is_word("$local_world"))
      return set(symbol_for("current_world", world), {}, element_of(fact->child(1), world));
    const bool is_denied = fact->form == Form::kNot && fact->arity == 1;
    Syntax atom = is_denied ? fact->child(0) : fact;
    require(atom->is_word("$accessible_world") && atom->arity == 2,
            "expected a fact about worlds, or `$in_world`");
    set(symbol_for("accessible", vocabulary_.intension(vocabulary_.intension(types_.boolean()))),
        {element_of(atom->child(0), world), element_of(atom->child(1), world)}, is_denied ? 0 : 1);
  }

  void read_at(Element world, Syntax fact) {
    if (fact->is_word("$distinct")) return read_distinct(fact);
    if (fact->form == Form::kForall || fact->form == Form::kExists) return read_domain(world, fact);
    if (fact->form == Form::kEqual && fact->arity == 2) {
      const auto [sort, value] = element_of(fact->child(1));
      return read_entry(world, fact->child(0), sort, value);
    }
    const bool is_denied = fact->form == Form::kNot && fact->arity == 1;
    read_entry(world, is_denied ? fact->child(0) : fact, types_.boolean(), is_denied ? 0 : 1);
  }

  void read_domain(Element world, Syntax quantified) {
    Type sort = range_of(quantified);
    require(sort != vocabulary_.world(), "a world has no worlds in it");
    const std::set<Element> members = members_of(quantified, sort);
    if (quantified->form == Form::kExists) {
      for (const Element member : members) examples_.emplace_back(sort, Cells{world, member});
      return;
    }
    for (Element element = 0; element < model_.domains.size(sort); ++element)
      set(existence_of(sort), {world, element}, members.contains(element) ? 1 : 0);
  }

  void read_entry(Element world, Syntax call, Type sort, Element value) {
    const std::optional<std::uint32_t> place = vocabulary_.find(call->text);
    require(call->form == Form::kWord && place.has_value(), "expected a symbol of the problem");
    const Vocabulary::Word& word = vocabulary_.words()[*place];
    require(call->arity == word.type->arity && word.type->result() == sort, "it is ill-typed");
    const bool is_flexible = semantics_.is_flexible(word);
    Cells arguments(is_flexible ? 1 : 0, world);
    for (std::size_t i = 0; i < call->arity; ++i)
      arguments.push_back(element_of(call->child(i), word.type->after(i)->domain()));
    Signature& signature = vocabulary_.bank().signature();
    if (!signature.find_symbol(word.name))
      signature.declare({word.name, is_flexible ? vocabulary_.intension(word.type) : word.type});
    set(signature.find_symbol(word.name).value(), arguments, value);
  }

  Vocabulary& vocabulary_;
  const Semantics& semantics_;
  TypeTable& types_;
  Model model_;
  std::map<std::string_view, std::pair<Type, Element>> elements_;
  std::map<std::pair<std::string, Type>, SymbolId> symbols_;
  std::vector<std::pair<Type, Cells>> examples_;
};

}  // namespace

bool is_interpretation(const SyntaxTree& model) {
  return std::ranges::any_of(model.statements(), [](const Statement& statement) {
    return statement.role->arity == 1 && statement.role->child(0)->is_word("worlds");
  });
}

Model read_interpretation(const SyntaxTree& model, Vocabulary& vocabulary,
                          const Semantics& semantics) {
  InterpretationReader reader(vocabulary, semantics);
  // A domain is whole before anything is said about it.
  for (const bool declares : {true, false}) {
    for (const Statement& statement : model.statements()) {
      if (statement.role->is_word("type") != declares) continue;
      try {
        declares ? reader.declare(statement.formula) : reader.read(statement.formula);
      } catch (const Rejection& rejection) {
        throw Rejection(model.file(statement.file)
                            .describe(statement.name->at,
                                      mention(statement.name->text) + ": " + rejection.what()));
      }
    }
  }
  return std::move(reader).finish();
}

}  // namespace pride::kripke
