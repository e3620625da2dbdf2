// Substitution in types, and what is left of them without indices.
#include "core/dependent/erasure.hpp"

namespace pride::dependent {

using Kind = FullTypeNode::Kind;

FullType Erasure::nest(std::vector<FullTypeNode> functions, FullType result) {
  for (; !functions.empty(); functions.pop_back()) {
    functions.back().range = result;
    result = make(std::move(functions.back()));
  }
  return result;
}

Argument Erasure::variable(std::string_view name, FullType type) {
  if (type->is_universe()) return {make({Kind::kVariable, name})};
  return {type, builder_.variable(name)};
}

FullType Erasure::range_at(FullType function, const Argument& argument) {
  if (function->name.empty()) return function->range;
  Substitution substitution;
  assign(substitution, function->name, argument);
  return substitute(function->range, substitution);
}

void Erasure::assign(Substitution& substitution, std::string_view name, const Argument& value) {
  if (value.term != nullptr) {
    substitution.terms[name] = value.term;
    return;
  }
  substitution.types[name] = value.type;
  substitution.terms[name] = erased(value.type);
  substitution.terms[code_variable(name)] = code(value.type);
}

// Gives each parameter a fresh name, so that none captures.
FullType Erasure::substitute(FullType type, const Substitution& substitution) {
  builder_.tick();
  if (type->kind == Kind::kVariable) {
    const auto found = substitution.types.find(type->name);
    return found == substitution.types.end() ? type : found->second;
  }
  FullTypeNode result = *type;
  for (auto& [argument_type, term] : result.arguments) {
    argument_type = substitute(argument_type, substitution);
    if (term != nullptr) term = builder_.replace(term, substitution.terms);
  }
  if (!type->is_function()) return type->arguments.empty() ? type : make(std::move(result));
  result.domain = substitute(type->domain, substitution);
  Substitution inner = substitution;
  if (!type->name.empty()) {
    result.name = builder_.fresh_variable(type->name);
    assign(inner, type->name, variable(result.name, result.domain));
  }
  result.range = substitute(type->range, inner);
  return make(std::move(result));
}

void Erasure::add_binders(std::string_view name, FullType type, std::vector<Syntax>& binders) {
  binders.push_back(builder_.typed_variable(name, erased(type)));
  if (!type->is_universe()) return;
  Syntax codes = code_type(builder_.variable(name));
  binders.push_back(builder_.typed_variable(code_variable(name), codes));
}

Syntax Erasure::erased(FullType type) {
  if (type->is_universe()) return builder_.word("$tType");
  if (type->kind == Kind::kVariable) return builder_.variable(type->name);
  if (type->is_function())
    return builder_.make(Form::kArrow, {erased(type->domain), erased(type->range)});
  std::vector<Syntax> types;
  for (const Argument& argument : type->arguments) {
    if (argument.term == nullptr) types.push_back(erased(argument.type));
  }
  return builder_.apply(builder_.word(type->name), types);
}

Syntax Erasure::applied(Syntax head, const std::vector<Argument>& arguments) {
  std::vector<Syntax> args;
  for (const auto& [type, term] : arguments) {
    if (term == nullptr) args.push_back(erased(type));
  }
  for (const auto& [type, term] : arguments) args.push_back(term == nullptr ? code(type) : term);
  return builder_.apply(head, args);
}

std::string_view Erasure::code_variable(std::string_view type_variable) {
  std::string_view& name = code_variables_[type_variable];
  if (name.empty()) name = builder_.fresh("Code", type_variable);
  return name;
}

Syntax Erasure::code(FullType type) {
  if (type->kind == Kind::kVariable) return builder_.variable(code_variable(type->name));
  if (type->is_simple()) return builder_.apply(builder_.word(whole_), erased(type));
  return applied(builder_.word(constructors_.at(type->name).guard_or_code), type->arguments);
}

// The type of a symbol that takes the parameters of `type`, as applied() passes them. It adds them
// to `parameters`, and `result_for` gets what is left of the type.
Syntax Erasure::scheme(FullType type, std::vector<Argument>& parameters,
                       FunctionRef<Syntax(FullType)> result_for) {
  std::vector<Syntax> type_variables;
  std::vector<Syntax> domains;
  while (type->is_function()) {
    const std::string_view name = builder_.fresh_variable(type->name);
    const Argument& parameter = parameters.emplace_back(variable(name, type->domain));
    if (type->takes_type())
      type_variables.push_back(builder_.typed_variable(name, erased(type->domain)));
    domains.push_back(type->takes_type() ? code_type(erased(parameter.type))
                                         : erased(type->domain));
    type = range_at(type, parameter);
  }
  Syntax result = result_for(type);
  for (; !domains.empty(); domains.pop_back())
    result = builder_.make(Form::kArrow, {domains.back(), result});
  return builder_.bind(Form::kForallTypes, std::move(type_variables), result);
}

}  // namespace pride::dependent
