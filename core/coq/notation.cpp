#include "core/coq/notation.hpp"

#include <utility>

#include "core/coq/export.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/text/joining.hpp"
#include "core/text/words.hpp"

namespace pride::coq {
namespace {

constexpr std::uint32_t kLargestUnnamed = 6;

std::string name_of_variable(Term variable) { return 'X' + std::to_string(variable->index()); }
std::string name_of_variable(Type variable) { return 'T' + std::to_string(variable->index); }

}  // namespace

std::string Notation::code(Type type) {
  if (type->is_variable) return types_.contains(type) ? name_of_variable(type) : "prop";
  std::vector<std::string> parts;
  for (Type part : type->args) parts.push_back(code(part));
  switch (type->index) {
    case constructor::kArrow: return call("arrow", parts);
    case constructor::kBool: return "prop";
    case constructor::kInteger: return "integers";
    case constructor::kRational: return "rationals";
    case constructor::kReal: return "reals";
    default: break;
  }
  if (!names_tuple(bank_.signature().constructor(type->index).name))
    return call(script_.constructor(type->index), parts);
  std::string tuple = parts.empty() ? "empty_tuple" : parts[0];
  for (std::size_t i = 1; i < parts.size(); ++i) tuple = call("pairs", {tuple, parts[i]});
  return tuple;
}

std::string Notation::type(Type type) {
  if (type->is_function()) return inner_type(type->domain()) + " -> " + this->type(type->range());
  if (type->is_bool()) return "Prop";
  if (type->is(constructor::kInteger)) return "Z";
  if (type->is(constructor::kRational)) return "Qc";
  if (type->is(constructor::kReal)) return "R";
  const std::string text = code(type);
  return text.starts_with('(') ? text.substr(1, text.size() - 2) : text;
}

std::string Notation::inner_type(Type inner) {
  return inner->is_function() ? '(' + type(inner) + ')' : type(inner);
}

std::string Notation::declare(Types types, Terms variables) {
  std::string binders;
  for (Type variable : types) {
    types_.insert(variable);
    binders += " (" + name_of_variable(variable) + " : type)";
  }
  for (Term variable : variables) {
    variables_.insert(variable);
    binders += " (" + name_of_variable(variable) + " : " + type(variable->type) + ')';
  }
  return binders;
}

void Notation::define(Term variable, const std::string& value) {
  variables_.insert(variable);
  definitions_ += "let " + name_of_variable(variable) + " := " + value + " in\n  ";
}

std::string Notation::new_binder(Term function, Type domain) {
  std::string name = name_in(wishes_.bound, function);
  const bool is_like_a_type = name.size() > 1 && name[0] == 'T' && is_digit(name[1]);
  if (name.empty() || !is_upper(name[0]) || is_like_a_type)
    name = 'Y' + std::to_string(binders_.size());
  while (!wishes_.bound.empty() &&
         (script_.is_taken(name) || std::ranges::count(binders_, name, &Binder::name) > 0))
    name += '\'';
  binders_.push_back({name, domain});
  return name + " : " + type(domain);
}

std::string Notation::lambda(Type domain, FunctionRef<std::string()> body) {
  std::string text = "(fun " + new_binder(nullptr, domain) + " => ";
  text += body() + ')';
  binders_.pop_back();
  return text;
}

std::string Notation::print(Term term, Place place) {
  bank_.meter().tick(4);
  if (shares_ && term->is_closed() && term->size > kLargestUnnamed) return name_for(term);
  auto [text, tightest] = bare(term);
  return tightest < place ? '(' + std::move(text) + ')' : std::move(text);
}

const std::string& Notation::name_for(Term closed) {
  if (const auto known = shared_.find(closed); known != shared_.end()) return known->second;
  const std::string text = bare(closed).text;
  const std::string& name = shared_[closed] = script_.numbered("t");
  definitions_ += "let " + name + " := " + text + " in\n  ";
  return name;
}

Notation::Text Notation::bare(Term term) {
  if (term->is_lambda()) return binder("fun ", " => ", term);
  if (!term->has_symbol_head()) return application(term);
  const Symbol& symbol = bank_.signature().symbol(term->index());
  if (is_built_in(symbol.origin) && term->arity < symbol.type->arity)
    return binder("fun ", " => ", term);
  switch (term->index()) {
    case logic::kNot:
      if (is_equation(term->arg(0))) return infix(term->arg(0), " <> ", kSide, kOperand);
      return {"~ " + print(term->arg(0), kOperand), kOperand};
    case logic::kAnd: return infix(term, " /\\ ", kOperand, kAlone);
    case logic::kOr: return infix(term, " \\/ ", kOperand, kAlone);
    case logic::kImplies: return infix(term, " -> ", kOperand, kAlone);
    case logic::kEquals: return infix(term, " = ", kSide, kOperand);
    case logic::kForall: return binder("forall ", ", ", term->arg(0));
    case logic::kExists: return binder("exists ", ", ", term->arg(0));
    default: break;
  }
  if (is_arithmetic(bank_.signature(), term)) return {calculation(term).text(), kArgument};
  if (!names_tuple(symbol.name)) return application(term);
  std::vector<std::string> parts;
  for (Term part : term->args()) parts.push_back(print(part, kSide));
  return {parts.empty() ? "tt" : '(' + joined(parts, ", ") + ')', kArgument};
}

Notation::Text Notation::infix(Term term, const char* sign, Place operands, Place whole) {
  std::string text = print(term->arg(0), operands) + sign;
  return {std::move(text) + print(term->arg(1), operands), whole};
}

Notation::Text Notation::binder(const char* word, const char* separator, Term function) {
  std::string text = word + new_binder(function, function->type->domain()) + separator;
  text += print(bank_.open(function), kAlone);
  binders_.pop_back();
  return {std::move(text), kAlone};
}

Calculation Notation::calculation(Term term) {
  Calculation result{
      operation_named(bank_.signature().symbol(term->index()).name), term->arg(0)->type, {}};
  for (Term operand : term->args()) result.operands.push_back(print(operand, kArgument));
  return result;
}

Notation::Text Notation::application(Term term) {
  std::string text = head_of(term);
  const Types type_args = term->has_symbol_head() ? term->type_args() : Types();
  for (Type arg : type_args) text.append(" ").append(code(arg));
  for (Term arg : term->args()) text.append(" ").append(print(arg, kArgument));
  return {std::move(text), term->arity + type_args.size() == 0 ? kArgument : kSide};
}

std::string Notation::head_of(Term term) {
  const std::uint32_t index = term->index();
  if (term->is_flex()) {
    Term variable = bank_.prefix(term, 0);
    return variables_.contains(variable) ? name_of_variable(variable) : anything(variable->type);
  }
  if (term->has_bound_head()) {
    const bool is_bound =
        index < binders_.size() && binders_.rbegin()[index].type == term->annotation;
    return is_bound ? binders_.rbegin()[index].name : anything(term->annotation);
  }
  if (term->is_truth_value()) return term->is_true() ? "True" : "False";
  if (is_choice(term)) return "choice";
  if (term->has_head(logic::kIfThenElse)) return "ite";
  const Symbol& symbol = bank_.signature().symbol(index);
  if (is_numeral(bank_.signature(), term)) return numeral(Rational::parse(symbol.name), term->type);
  if (symbol.origin == Origin::kLogic) throw Inexportable("it has a `$distinct` of more than 64");
  return script_.symbol(index);
}

std::string for_all(const std::string& binders, const std::string& body) {
  return binders.empty() ? body : "forall" + binders + ", " + body;
}

}  // namespace pride::coq
