// Declarations, types, and the comparison of types.
#include "core/dependent/elaborator.hpp"

namespace pride::dependent {
namespace {

using Kind = FullTypeNode::Kind;

void add_factors(Syntax node, std::vector<Syntax>& factors) {
  if (node->form != Form::kProduct) return factors.push_back(node);
  for (Syntax child : node->children()) add_factors(child, factors);
}

}  // namespace

Elaborated Elaborator::declare(Syntax typing) {
  Syntax word = typing->form == Form::kColon ? typing->child(0) : nullptr;
  if (typing->form == Form::kSubtype) refuse(typing, "a subtype");
  if (word == nullptr || word->arity > 0 ||
      (word->form != Form::kWord && word->form != Form::kObject)) {
    builder_.tree().fail(Status::kSyntaxError, typing->at,
                         "expected `name: type` after the role `type`");
  }
  Syntax written = typing->child(1);
  FullType scheme = scheme_of(written);
  check_parameters(word, scheme);
  Elaborated result = finish(nullptr);
  const bool is_type = scheme->result()->is_universe();
  const auto [known, is_new] =
      (is_type ? types_ : symbols_)
          .try_emplace(word->text, Declared{scheme, written, result.is_conditional});
  builder_.point_at(word->at);
  if (!is_new) {
    if (known->second.written == nullptr) fail(word, mention(word->text) + " is built in");
    if (!builder_.is_same(known->second.written, written))
      fail(word, mention(word->text) + " already has type " + mention(text_of(known->second.type)));
  } else if (is_type) {
    erasure_.declare_type(word->text, scheme);
  } else {
    result.formula = erasure_.declare_symbol(word, scheme);
  }
  return result;
}

void Elaborator::check_parameters(Syntax word, FullType scheme) const {
  const bool is_type = scheme->result()->is_universe();
  if (word->form == Form::kObject && !(scheme->is_simple() && !scheme->is_function()))
    refuse(word, "a distinct object whose type has parameters");
  for (; scheme->is_function(); scheme = scheme->range) {
    if (is_type && !scheme->domain->keeps_equality())
      refuse(word, "an index that is a function on a dependent type or a type variable");
    if (!is_type && !scheme->takes_type() && scheme->range->takes_type())
      refuse(word, "a type parameter after another kind of parameter");
  }
}

// Here `$tType` can be a parameter's type and the result.
FullType Elaborator::scheme_of(Syntax node) {
  if (is_universe(node)) return universe_;
  const bool is_function = node->form == Form::kArrow || node->form == Form::kForallTypes;
  return is_function ? function_type(node, true) : type_of(node);
}

FullType Elaborator::type_of(Syntax node) {
  builder_.tick();
  if (is_universe(node)) refuse(node, "`$tType` here, which goes beyond rank-1 polymorphism,");
  switch (node->form) {
    case Form::kArrow:
    case Form::kForallTypes: return function_type(node, false);
    case Form::kWord:
    case Form::kApply: return instance(node);
    case Form::kVariable: {
      const Argument* variable = context_.find(node->text);
      if (variable == nullptr)
        fail(node, "the type variable " + mention(node->text) + " is not bound");
      if (variable->term != nullptr)
        fail(node, "expected a type, but " + mention(node->text) + " is a term");
      return variable->type;
    }
    case Form::kList:
    case Form::kProduct:
    case Form::kUnion:
    case Form::kExistsTypes: refuse(node, "a tuple type, a union or an existential type");
    default: fail(node, "expected a type, but this is a term");
  }
}

FullType Elaborator::function_type(Syntax node, bool is_scheme) {
  const std::size_t mark = context_.mark();
  std::vector<Syntax> parameters;
  for (Syntax parameter : node->variables()) add_factors(parameter, parameters);
  std::vector<FullTypeNode> functions;
  for (Syntax parameter : parameters) {
    FullTypeNode& function = functions.emplace_back(FullTypeNode{Kind::kFunction});
    if (node->form == Form::kArrow) {
      function.domain = is_scheme && is_universe(parameter) ? universe_ : type_of(parameter);
    } else {
      function.domain = type_of_variable(parameter, is_scheme);
      function.name = context_.bind(parameter->text, function.domain);
    }
  }
  FullType range = is_scheme ? scheme_of(node->body()) : type_of(node->body());
  context_.roll_back(mark);
  return erasure_.nest(std::move(functions), range);
}

FullType Elaborator::instance(Syntax node) {
  const Spine spine(node);
  Syntax head = spine.head();
  if (head->form != Form::kWord) fail(head, "expected the name of a type constructor");
  if (!types_.contains(head->text) && symbols_.contains(head->text))
    fail(head, "expected a type, but " + mention(head->text) + " is a term");
  FullType kind = look_up(types_, head, "the type " + mention(head->text));
  std::vector<Argument> arguments = check_arguments(head, kind, spine.args());
  if (kind->is_function()) fail(head, "the type " + mention(head->text) + " needs more arguments");
  if (head->text == "$oType") return boolean_;
  if (head->text == "$iType") return type_named(constructor::kIndividual);
  return erasure_.make({Kind::kInstance, head->text, std::move(arguments)});
}

FullType Elaborator::type_of_variable(Syntax variable, bool may_be_type) {
  FullType type = variable->arity == 0 ? type_named(constructor::kIndividual)
                  : may_be_type && is_universe(variable->child(0)) ? universe_
                                                                   : type_of(variable->child(0));
  builder_.point_at(variable->at);
  return type;
}

bool Elaborator::has_same_shape(FullType one, FullType other) const {
  builder_.tick();
  if (one->kind != other->kind) return false;
  if (one->is_function())
    return has_same_shape(one->domain, other->domain) && has_same_shape(one->range, other->range);
  return one->name == other->name &&
         std::ranges::equal(one->arguments, other->arguments,
                            [&](const Argument& left, const Argument& right) {
                              return left.term != nullptr || has_same_shape(left.type, right.type);
                            });
}

void Elaborator::convert(Syntax node, FullType found, FullType expected) {
  if (!has_same_shape(found, expected)) {
    fail(node, "expected type " + mention(text_of(expected)) + ", but this has type " +
                   mention(text_of(found)));
  }
  demand_equal_indices(node, found, expected);
}

void Elaborator::demand_equal_indices(Syntax node, FullType found, FullType expected) {
  if (found == expected || found->is_simple()) return;
  if (found->is_function()) {
    demand_equal_indices(node, found->domain, expected->domain);
    const std::size_t mark = context_.mark();
    const std::string_view name = builder_.fresh_variable(expected->name);
    const Argument parameter =
        erasure_.variable(context_.bind(name, expected->domain), expected->domain);
    demand_equal_indices(node, erasure_.range_at(found, parameter),
                         erasure_.range_at(expected, parameter));
    return context_.roll_back(mark);
  }
  for (std::size_t i = 0; i < found->arguments.size(); ++i) {
    const Argument& given = found->arguments[i];
    const Argument& wanted = expected->arguments[i];
    if (given.term == nullptr) {
      demand_equal_indices(node, given.type, wanted.type);
    } else if (!builder_.is_same(given.term, wanted.term)) {
      context_.demand(erasure_.equal(wanted.type, given.term, wanted.term), node->at,
                      "the index " + mention(text_of(given.term)) + " of " + mention(found->name) +
                          " equals the expected " + mention(text_of(wanted.term)));
    }
  }
}

void Elaborator::fail(Syntax node, const std::string& cause) const {
  builder_.tree().fail(Status::kTypeError, node->at, cause);
}

void Elaborator::refuse(Syntax node, const std::string& what) const {
  builder_.tree().fail(Status::kInappropriate, node->at,
                       what + " is not supported with dependent types");
}

}  // namespace pride::dependent
