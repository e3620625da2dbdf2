// The conditionals and definitions of earlier versions of TPTP, which are put in today's terms.
#include <algorithm>
#include <array>

#include "core/tptp/parser.hpp"

namespace pride {
namespace {

constexpr std::array<std::string_view, 5> kLets{"$let", "$let_tt", "$let_tf", "$let_ft", "$let_ff"};

Syntax below_quantifiers(Syntax node, std::vector<Syntax>& bound) {
  for (; node->form == Form::kForall; node = node->body())
    bound.insert(bound.end(), node->variables().begin(), node->variables().end());
  return node;
}

bool binds_type(Syntax variable) {
  return variable->arity > 0 && variable->child(0)->is_word("$tType");
}

}  // namespace

void Parser::refuse_ddl() const {
  tree_.fail(Status::kInappropriate, token_.at(),
             "`ddl` statements are not supported; use `tff` with the logic `$$ddl == [$$system == "
             "$$carmoJones]`, where `{$$obl} @ (P, CONDITION)` is an obligation");
}

// `c = ^[A: $tType, X: A]: t` is `![A: $tType]: ((c @ A) = ^[X: A]: t)`.
Syntax Parser::without_type_abstraction(Syntax formula) {
  if (formula->form != Form::kEqual || formula->arity != 2) return formula;
  if (formula->child(0)->form != Form::kWord || formula->child(0)->arity > 0) return formula;
  std::vector<Syntax> left{formula->child(0)};
  std::vector<Syntax> quantified;
  Syntax value = formula->child(1);
  while (value->form == Form::kLambda && binds_type(value->child(0))) {
    Syntaxes rest = value->children();
    for (; rest.size() > 1 && binds_type(rest[0]); rest = rest.subspan(1)) {
      quantified.push_back(rest[0]);
      left.push_back(tree_.make(Form::kVariable, rest[0]->text, rest[0]->at));
    }
    value = rest.size() == 1 ? rest[0] : tree_.make(Form::kLambda, value->text, value->at, rest);
  }
  if (quantified.empty()) return formula;
  const std::array sides{tree_.make(Form::kApply, {}, left[0]->at, left), value};
  quantified.push_back(tree_.make(Form::kEqual, formula->text, formula->at, sides));
  return tree_.make(Form::kForall, "!", formula->at, quantified);
}

Syntax Parser::defined_word() {
  if (token_.text == "$ite_t" || token_.text == "$ite_f") token_.text.remove_suffix(2);
  if (std::ranges::count(kLets, token_.text) == 0) return atom(&Parser::formula);

  Syntax let = atom(&Parser::let_argument);
  if (let->arity != 2) {
    if (let->text == "$let") return let;
    tree_.fail(Status::kSyntaxError, let->at,
               "expected `" + std::string(let->text) + "(definitions, body)`");
  }
  const std::size_t first = pending_.size();
  for (Syntax definition : one_or_many(let->children()[0]))
    pending_.push_back(older_assignment(definition));
  const std::array parts{tree_.make(Form::kList, {}, let->at),
                         reduce(Form::kList, {}, let->at, first), let->body()};
  return tree_.make(Form::kWord, "$let", let->at, parts);
}

// `a := b; c := d` is a list.
Syntax Parser::let_argument() {
  Syntax argument = formula();
  if (token_.kind != Token::kSemicolon) return argument;
  const std::size_t first = pending_.size();
  pending_.push_back(argument);
  while (accept(Token::kSemicolon)) pending_.push_back(formula());
  return reduce(Form::kList, {}, argument->at, first);
}

// From `![X: t]: f(X) = value`, the same with `<=>` or `:=`, and `f(X: t) := value`.
Syntax Parser::older_assignment(Syntax definition) {
  std::vector<Syntax> bound;
  definition = below_quantifiers(definition, bound);
  const Form form = definition->form;
  if ((form != Form::kAssign && form != Form::kEqual && form != Form::kIff) ||
      definition->arity != 2) {
    tree_.fail(Status::kSyntaxError, definition->at,
               "expected a definition; today's form is `$let(types, definitions, body)`");
  }
  // A quantifier takes only the left side of `<=>` and `:=`, but is meant for both.
  const Spine left(below_quantifiers(definition->child(0), bound));
  Syntax head = left.head();
  if (head->form != Form::kWord && (head->form != Form::kList || !left.args().empty()))
    tree_.fail(Status::kSyntaxError, head->at, "expected the name that is defined");
  const std::size_t first = pending_.size();
  for (Syntax parameter : left.args())
    pending_.push_back(older_parameter(parameter, bound, form != Form::kAssign));
  if (!bound.empty()) {
    tree_.fail(Status::kSyntaxError, bound[0]->at,
               mention(bound[0]->text) + " is not a parameter of this definition");
  }
  if (head->form == Form::kWord) head = reduce(Form::kWord, head->text, head->at, first);
  return tree_.make(Form::kAssign, definition->text, head->at,
                    std::array{head, definition->child(1)});
}

// The variable with its type. Takes it out of `bound`.
Syntax Parser::older_parameter(Syntax parameter, std::vector<Syntax>& bound, bool must_be_bound) {
  if (parameter->form == Form::kColon && parameter->child(0)->form == Form::kVariable) {
    return tree_.make(Form::kVariable, parameter->child(0)->text, parameter->at,
                      parameter->children().last(1));
  }
  meter_.tick(bound.size());
  const auto binding = std::ranges::find(bound, parameter->text, &SyntaxNode::text);
  if (binding != bound.end()) {
    Syntax variable = *binding;
    bound.erase(binding);
    return variable;
  }
  if (must_be_bound || parameter->form != Form::kVariable) {
    tree_.fail(Status::kSyntaxError, parameter->at,
               "the parameters of a definition are distinct variables, which it binds itself");
  }
  return parameter;
}

}  // namespace pride
