#include "core/smtlib/model.hpp"

#include <algorithm>
#include <array>
#include <exception>
#include <ranges>
#include <unordered_map>

#include "core/numbers/smtlib_number.hpp"
#include "core/smtlib/phrase.hpp"

namespace pride::smtlib {
namespace {

using Phrases = std::vector<Phrase>;
using Scope = std::vector<std::pair<std::string_view, Phrase>>;  // the innermost is last

// Such as a function of functions.
struct Inexpressible : std::exception {};

constexpr auto kWords = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"$o", "Bool"},
    {"$int", "Int"},
    {"$real", "Real"},
    {"$ite", "ite"},
    {"$sum", "+"},
    {"$difference", "-"},
    {"$uminus", "-"},
    {"$product", "*"},
    {"$quotient", "/"},
    {"$quotient_e", "div"},
    {"$remainder_e", "mod"},
    {"$to_real", "to_real"},
    {"$to_int", "to_int"},
    {"$is_int", "is_int"},
    {"$less", "<"},
    {"$lesseq", "<="},
    {"$greater", ">"},
    {"$greatereq", ">="},
});

std::string parameter(std::size_t position) { return "x!" + std::to_string(position); }

class ModelPrinter {
 public:
  ModelPrinter(const Query& query, const std::vector<Statement>& interpretation)
      : entries_(query.entries()), words_(kWords.begin(), kWords.end()) {
    for (const Entry* entry : entries_) {
      if (!entry->statement.role->is_word("type")) continue;
      declarations_[name_of(*entry)] = entry;
      if (entry->kind == Entry::Kind::kSort) words_[name_of(*entry)] = entry->written;
    }
    for (const Statement& statement : interpretation) {
      if (statement.role->is_word("type") && is_element(statement.formula, interpretation))
        add_element(statement.formula);
    }
    for (const Statement& statement : interpretation) {
      if (statement.role->is_word("interpretation") &&
          (statement.role->arity == 0 || !statement.role->child(0)->is_word("domains")))
        add_facts(statement.formula, false);
    }
  }

  std::string model() {
    std::string text = "(\n";
    for (const Entry* entry : entries_) {
      if (entry->kind != Entry::Kind::kFunction) continue;
      text.append("  (define-fun ").append(entry->written).append(" (");
      for (std::size_t i = 0; i + 1 < entry->sorts.size(); ++i)
        text.append(i > 0 ? " (" : "(").append(parameter(i) + ' ').append(entry->sorts[i]) += ')';
      text.append(") ").append(entry->sorts.back()).append(' ' + body_of(*entry) + ")\n");
    }
    return text + ')';
  }

  std::string values(const std::vector<Request::Value>& asked) {
    std::string text;
    for (const auto& [written, constant] : asked)
      text.append(text.empty() ? "(" : " (").append(written).append(' ' + body_of(*constant) + ')');
    return '(' + text + ')';
  }

 private:
  // That the symbol has a value, or else holds or does not, where the arguments match.
  struct Fact {
    Syntax application;
    Syntax value;
    bool holds;
  };
  struct Element {
    std::string sort;
    std::size_t number;
    Syntax construction = nullptr;  // in a datatype
  };

  static std::string_view name_of(const Entry& declaration) {
    return declaration.statement.formula->child(0)->text;
  }

  // The other new constants of a counterexample are witnesses, and have values.
  bool is_element(Syntax typing, const std::vector<Statement>& interpretation) const {
    const std::string_view name = typing->child(0)->text;
    const auto gives_value = [&](const Statement& statement) {
      return statement.role->arity > 0 && statement.role->child(0)->is_word("herbrand") &&
             statement.formula->arity > 0 && statement.formula->child(0)->is_word(name);
    };
    return !declarations_.contains(name) && std::ranges::none_of(interpretation, gives_value);
  }

  void add_element(Syntax typing) {
    const std::string sort = sort_of(typing->child(1));
    elements_.emplace(typing->child(0)->text, Element{sort, elements_.size()});
    first_elements_.emplace(sort, typing->child(0)->text);
  }

  // A disjunction gives a default, and then lists the arguments that have facts of their own.
  void add_facts(Syntax formula, bool is_general) {
    if (formula->form == Form::kAnd) {
      for (Syntax conjunct : formula->children()) add_facts(conjunct, is_general);
    } else if (formula->form == Form::kForall) {
      add_facts(formula->body(), true);
    } else if (formula->form == Form::kOr) {
      add_facts(formula->child(0), is_general);
    } else {
      const bool is_equation = formula->form == Form::kEqual || formula->form == Form::kIff;
      add_fact({is_equation || formula->form == Form::kNot ? formula->child(0) : formula,
                is_equation ? formula->child(1) : nullptr, formula->form != Form::kNot},
               is_general);
    }
  }

  void add_fact(const Fact& fact, bool is_general) {
    Syntax head = Spine(fact.application).head();
    if (head->form != Form::kWord) throw Inexpressible();
    facts_[head->text].push_back(fact);
    const auto declared = declarations_.find(head->text);
    if (declared == declarations_.end() || declared->second->kind != Entry::Kind::kConstructor)
      return;
    const auto element = elements_.find(fact.value->text);
    if (is_general || element == elements_.end()) throw Inexpressible();
    element->second.construction = fact.application;
  }

  std::string body_of(const Entry& function) {
    if (function.statement.formula->child(1)->form == Form::kForallTypes) throw Inexpressible();
    const std::size_t arity = function.sorts.size() - 1;
    const std::span<const Layer> layers = function.layers;
    Phrases args;
    while (args.size() < arity + layers.size()) args.push_back({parameter(args.size())});
    Phrase body = facts_.contains(name_of(function))
                      ? call(name_of(function), args)
                      : any_value(layers.empty() ? function.sorts.back() : layers.back().element);
    for (std::size_t i = layers.size(); i-- > 0;)
      body = abstracted(layers[i], parameter(arity + i), std::move(body));
    return body.text();
  }

  // For a symbol that no assertion mentions.
  Phrase any_value(std::string_view sort) {
    if (sort == "Bool") return truth_phrase(false);
    if (sort == "Int" || sort == "Real") return {sort == "Int" ? "0" : "0.0"};
    const auto first = first_elements_.find(std::string(sort));
    return phrase_for(first == first_elements_.end() ? Element{std::string(sort), elements_.size()}
                                                     : elements_.at(first->second));
  }

  Phrase phrase_for(const Element& element) {
    if (element.construction == nullptr)
      return {"(as @" + std::to_string(element.number) + ' ' + element.sort + ')', {}, true};
    const Spine spine(element.construction);
    return {std::string(declarations_.at(spine.head()->text)->written), terms(spine.args(), {}),
            true};
  }

  // Definitions are put in, so that no order is needed among them. The last fact is the default.
  Phrase call(std::string_view name, const Phrases& args) {
    const std::vector<Fact>& facts = facts_.at(name);
    Phrase result;
    for (const Fact& fact : facts | std::views::reverse) {
      const Spine spine(fact.application);
      if (spine.args().size() > args.size()) throw Inexpressible();
      Scope scope;
      Phrases tests;
      auto arg = args.begin();
      for (Syntax pattern : spine.args()) {
        if (pattern->form == Form::kVariable) {
          scope.emplace_back(pattern->text, *arg++);
        } else {
          tests.push_back(applied("=", {*arg++, term(pattern, {})}));
        }
      }
      Phrases parts{applied("and", std::move(tests)),
                    fact.value == nullptr ? truth_phrase(fact.holds)
                                          : term(fact.value, scope, {arg, args.end()})};
      parts.push_back(std::move(result));
      result = &fact == &facts.back() ? std::move(parts[1]) : applied("ite", std::move(parts));
    }
    return result;
  }

  Phrases terms(Syntaxes nodes, const Scope& scope) {
    Phrases phrases;
    for (Syntax node : nodes) phrases.push_back(term(node, scope));
    return phrases;
  }

  // Applied to `more`.
  Phrase term(Syntax node, const Scope& scope, Phrases more = {}) {
    spend(1);
    if (node->form == Form::kNumber) return {smtlib_number(node->text), {}, true};
    if (node->form == Form::kLambda) return reduced(node, scope, std::move(more));
    if (node->form == Form::kVariable) {
      const auto bound =
          std::ranges::find(scope | std::views::reverse, node->text, &Scope::value_type::first);
      if (bound == scope.rend() || !more.empty()) throw Inexpressible();
      spend(bound->second.size());
      return bound->second;
    }
    const Spine spine(node);
    if (spine.head()->form != Form::kWord) return connected(node, scope);
    const std::string_view name = spine.head()->text;
    if (name == "$true" || name == "$false") return truth_phrase(name == "$true");
    if (elements_.contains(name)) return phrase_for(elements_.at(name));
    const auto declared = declarations_.find(name);
    if (declared != declarations_.end() && declared->second->kind == Entry::Kind::kConstructor &&
        !facts_.contains(name))
      return construction(*declared->second, spine.args());
    Phrases args = terms(spine.args(), scope);
    args.insert(args.end(), more.begin(), more.end());
    if (facts_.contains(name) && !name.starts_with('$')) return call(name, args);
    if (!more.empty()) throw Inexpressible();
    return applied(word_for(name), std::move(args));
  }

  // A constructor without fields must say which instance of its datatype it makes.
  Phrase construction(const Entry& constructor, Syntaxes args) {
    Syntax type = constructor.statement.formula->child(1);
    const std::size_t sorts = type->form == Form::kForallTypes ? type->variables().size() : 0;
    const std::string name(constructor.written);
    if (sorts == 0 || args.size() > sorts) return {name, terms(args.subspan(sorts), {}), true};
    return {"(as " + name + ' ' + sort_of(type->body()->text, args) + ')', {}, true};
  }

  Phrase reduced(Syntax lambda, Scope scope, Phrases args) {
    if (args.size() < lambda->variables().size()) throw Inexpressible();
    auto arg = args.begin();
    for (Syntax variable : lambda->variables()) scope.emplace_back(variable->text, *arg++);
    return term(lambda->body(), scope, {arg, args.end()});
  }

  Phrase connected(Syntax node, const Scope& scope) {
    const auto by = [&](const char* head) { return applied(head, terms(node->children(), scope)); };
    switch (node->form) {
      case Form::kNot: return by("not");
      case Form::kAnd: return by("and");
      case Form::kOr: return by("or");
      case Form::kImplies: return by("=>");
      case Form::kIff:
      case Form::kEqual: return by("=");
      case Form::kXor:
      case Form::kUnequal: return applied("not", {by("=")});
      case Form::kForall:
      case Form::kExists: return quantified(node, scope);
      default: throw Inexpressible();
    }
  }

  Phrase quantified(Syntax node, Scope scope) {
    std::string head = node->form == Form::kForall ? "forall (" : "exists (";
    for (Syntax variable : node->variables()) {
      const std::string name = "y!" + std::to_string(bound_variables_++);
      head += '(' + name + ' ' + sort_of(variable->child(0)) + ')';
      scope.emplace_back(variable->text, Phrase{name});
    }
    return {head + ')', {term(node->body(), scope)}};
  }

  std::string sort_of(Syntax type) const {
    const Spine spine(type);
    if (spine.head()->form != Form::kWord) throw Inexpressible();
    return sort_of(spine.head()->text, spine.args());
  }

  std::string sort_of(std::string_view name, Syntaxes args) const {
    std::string text = word_for(name);
    for (Syntax arg : args) text += ' ' + sort_of(arg);
    return args.empty() ? text : '(' + text + ')';
  }

  std::string word_for(std::string_view name) const {
    const auto word = words_.find(name);
    if (word == words_.end()) throw Inexpressible();
    return std::string(word->second);
  }

  // Definitions that are put in can double the text at each level.
  void spend(std::size_t nodes) {
    constexpr std::size_t kMostNodes = 5'000'000;
    if ((nodes_ += nodes) > kMostNodes) throw Inexpressible();
  }

  std::vector<const Entry*> entries_;
  // These go by names in TPTP.
  std::unordered_map<std::string_view, std::string_view> words_;
  std::unordered_map<std::string_view, const Entry*> declarations_;
  std::unordered_map<std::string_view, Element> elements_;
  std::unordered_map<std::string_view, std::vector<Fact>> facts_;
  std::unordered_map<std::string, std::string_view> first_elements_;  // by sort
  std::size_t bound_variables_ = 0;
  std::size_t nodes_ = 0;
};

}  // namespace

std::string describe_model(const Query& query, const Request& request,
                           const std::vector<Statement>& interpretation) {
  try {
    ModelPrinter printer(query, interpretation);
    return request.kind == Request::Kind::kModel ? printer.model() : printer.values(request.values);
  } catch (const Inexpressible&) {
    return error_response("this model can be shown only in TPTP, with -p");
  }
}

}  // namespace pride::smtlib
