#include "core/smtlib/model.hpp"

#include <algorithm>
#include <array>
#include <exception>
#include <unordered_map>
#include <unordered_set>

#include "core/numbers/smtlib_number.hpp"

namespace pride::smtlib {
namespace {

// Such as a function of functions.
struct Inexpressible : std::exception {};

constexpr auto kWords =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"$o", "Bool"},
                                                                  {"$int", "Int"},
                                                                  {"$real", "Real"},
                                                                  {"$true", "true"},
                                                                  {"$false", "false"},
                                                                  {"$ite", "ite"},
                                                                  {"$sum", "+"},
                                                                  {"$difference", "-"},
                                                                  {"$uminus", "-"},
                                                                  {"$product", "*"},
                                                                  {"$quotient", "/"},
                                                                  {"$to_real", "to_real"},
                                                                  {"$less", "<"},
                                                                  {"$lesseq", "<="},
                                                                  {"$greater", ">"},
                                                                  {"$greatereq", ">="}});

std::string parameter(std::size_t position) { return "x!" + std::to_string(position); }

class ModelPrinter {
 public:
  ModelPrinter(const Query& query, const std::vector<Statement>& interpretation)
      : entries_(query.entries()) {
    std::unordered_set<std::string_view> declared;
    for (const auto& [word, written] : kWords) words_[word] = written;
    for (const Entry* entry : entries_) {
      if (!entry->statement.role->is_word("type")) continue;
      declared.insert(name_of(*entry));
      if (entry->kind == Entry::Kind::kSort) words_[name_of(*entry)] = entry->written;
    }
    for (const Statement& statement : interpretation) {
      Syntax formula = statement.formula;
      if (statement.role->is_word("type")) {
        if (!declared.contains(formula->child(0)->text)) add_element(formula);
      } else if (statement.role->arity == 0 || !statement.role->child(0)->is_word("domains")) {
        add_facts(formula, {});
      }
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
    Syntaxes variables;
    Syntax value;
    bool holds;
  };

  static std::string_view name_of(const Entry& declaration) {
    return declaration.statement.formula->child(0)->text;
  }

  void add_element(Syntax typing) {
    const std::string sort = term(typing->child(1), {});
    const std::string name = "(as @" + std::to_string(elements_++) + ' ' + sort + ')';
    words_[typing->child(0)->text] = name;
    any_values_.emplace(sort, name);
  }

  // A disjunction gives a default, and then lists the arguments that have facts of their own.
  void add_facts(Syntax formula, Syntaxes variables) {
    if (formula->form == Form::kAnd) {
      for (Syntax conjunct : formula->children()) add_facts(conjunct, variables);
    } else if (formula->form == Form::kForall) {
      add_facts(formula->body(), formula->variables());
    } else if (formula->form == Form::kOr) {
      add_facts(formula->child(0), variables);
    } else {
      const bool is_equation = formula->form == Form::kEqual || formula->form == Form::kIff;
      Syntax left = is_equation || formula->form == Form::kNot ? formula->child(0) : formula;
      const Spine spine(left);
      if (spine.head()->form != Form::kWord) throw Inexpressible();
      facts_[spine.head()->text].push_back({left, variables,
                                            is_equation ? formula->child(1) : nullptr,
                                            formula->form != Form::kNot});
    }
  }

  std::string body_of(const Entry& function) {
    const std::vector<Fact>& facts = facts_[name_of(function)];
    if (facts.empty()) return any_value(function.sorts.back());
    std::string text;
    for (const Fact& fact : facts) {
      const Spine spine(fact.application);
      if (spine.args().size() + 1 != function.sorts.size()) throw Inexpressible();
      const std::string value =
          fact.value == nullptr ? (fact.holds ? "true" : "false") : term(fact.value, spine.args());
      if (&fact == &facts.back()) return text + value + std::string(facts.size() - 1, ')');
      if (!fact.variables.empty()) throw Inexpressible();
      text += "(ite " + match(spine.args()) + ' ' + value + ' ';
    }
    return text;
  }

  std::string match(Syntaxes args) {
    std::string text;
    for (std::size_t i = 0; i < args.size(); ++i)
      text += " (= " + parameter(i) + ' ' + term(args[i], {}) + ')';
    if (args.empty()) throw Inexpressible();
    return args.size() == 1 ? text.substr(1) : "(and" + text + ')';
  }

  // For a symbol that no assertion mentions.
  std::string any_value(std::string_view sort) {
    if (sort.starts_with("(->")) throw Inexpressible();
    const std::string name = "(as @" + std::to_string(elements_++) + ' ' + std::string(sort) + ')';
    return any_values_.emplace(sort, name).first->second;
  }

  // Or a sort.
  std::string term(Syntax node, Syntaxes parameters) {
    if (node->form == Form::kNumber) return smtlib_number(node->text);
    if (node->form == Form::kVariable) {
      const auto position = std::ranges::find(parameters, node->text, &SyntaxNode::text);
      if (position == parameters.end()) throw Inexpressible();
      return parameter(position - parameters.begin());
    }
    const Spine spine(node);
    const Syntaxes args = spine.head()->form == Form::kWord ? spine.args() : node->children();
    std::string text = head_of(spine.head());
    for (Syntax arg : args) text += ' ' + term(arg, parameters);
    return args.empty() ? text : '(' + text + ')';
  }

  std::string head_of(Syntax head) const {
    switch (head->form) {
      case Form::kNot: return "not";
      case Form::kAnd: return "and";
      case Form::kOr: return "or";
      case Form::kEqual: return "=";
      case Form::kUnequal: return "distinct";
      default: break;
    }
    const auto word = words_.find(head->text);
    if (head->form != Form::kWord || word == words_.end()) throw Inexpressible();
    return word->second;
  }

  std::vector<const Entry*> entries_;
  std::unordered_map<std::string_view, std::string> words_;  // by their names in TPTP
  std::unordered_map<std::string_view, std::vector<Fact>> facts_;
  std::unordered_map<std::string, std::string> any_values_{
      {"Bool", "false"}, {"Int", "0"}, {"Real", "0.0"}};
  std::size_t elements_ = 0;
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
