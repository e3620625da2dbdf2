// Names, values and their arguments.
#include "core/dependent/elaborator.hpp"
#include "core/term/theory.hpp"
#include "core/text/spelling.hpp"
#include "core/typing/numerals.hpp"

namespace pride::dependent {

Argument Elaborator::application(Syntax node, FullType expected) {
  if (node->is_word("$let")) refuse(node, "`$let`");
  const Spine spine(node);
  Syntax head = spine.head();
  const Syntaxes args = spine.args();
  if ((head->form == Form::kEqual || head->form == Form::kUnequal) && head->arity == 0) {
    if (args.size() != 2) refuse(head, "equality without its two sides");
    return {boolean_, equality(head->form, args[0], args[1])};
  }
  const bool is_word = head->form == Form::kWord;
  if (is_word && !symbols_.contains(head->text) && head->text.find_first_of("$!?@") == 0)
    return built_in(head, args, expected);
  auto [type, function] = head_of(head);
  const std::vector<Argument> arguments = check_arguments(head, type, args);
  if (type->takes_type()) refuse(head, "a polymorphic symbol without its type arguments");
  return {type, erasure_.applied(function, arguments)};
}

Argument Elaborator::head_of(Syntax node) {
  switch (node->form) {
    case Form::kWord:
      if (!symbols_.contains(node->text) && types_.contains(node->text))
        fail(node, "expected a term, but " + mention(node->text) + " is a type");
      return {look_up(symbols_, node, mention(node->text)), builder_.word(node->text)};
    case Form::kObject:
      if (!symbols_.contains(node->text)) return {type_named(constructor::kIndividual), node};
      return {look_up(symbols_, node, mention(node->text)), node};
    case Form::kNumber: return {type_named(canonical_number(builder_.tree(), node).type), node};
    case Form::kVariable: {
      const Argument* variable = context_.find(node->text);
      if (variable == nullptr) fail(node, "the variable " + mention(node->text) + " is not bound");
      if (variable->term == nullptr)
        fail(node, "expected a term, but " + mention(node->text) + " is a type");
      return *variable;
    }
    case Form::kList: refuse(node, "a tuple");
    case Form::kModality:
    case Form::kIndex: refuse(node, "a non-classical connective");
    default: break;
  }
  if (node->form > Form::kDescription) fail(node, "expected a term");
  if (node->arity > 0) return infer(node);
  const FullTypeNode operand{FullTypeNode::Kind::kFunction, {}, {}, boolean_};
  return {erasure_.nest(std::vector(node->form == Form::kNot ? 1 : 2, operand), boolean_), node};
}

// Leaves the type of the application in `function`.
std::vector<Argument> Elaborator::check_arguments(Syntax head, FullType& function, Syntaxes args) {
  FullType whole = function;
  std::vector<Argument> arguments;
  for (Syntax arg : args) {
    if (!function->is_function()) {
      fail(head, (head->form <= Form::kObject ? mention(head->text) : "this") + " has type " +
                     mention(text_of(whole)) + ", and cannot take so many arguments");
    }
    if (function->takes_type()) {
      FullType type = arguments.emplace_back(Argument{type_of(arg)}).type;
      if (type->is_function() && !type->is_simple())
        refuse(arg,
               "a function type over a dependent type or a type variable, as a type argument,");
    } else {
      arguments.push_back({function->domain, check(arg, function->domain)});
    }
    function = erasure_.range_at(function, arguments.back());
  }
  return arguments;
}

Argument Elaborator::built_in(Syntax word, Syntaxes args, FullType expected) {
  if (word->text == "$ite") return conditional(word, args, expected);
  if (word->text == "$distinct") return distinct(word, args);
  return calculation(word, args);
}

Argument Elaborator::conditional(Syntax word, Syntaxes args, FullType expected) {
  if (args.size() != 3) refuse(word, "`$ite` with other than three arguments");
  Syntax condition = check(args[0], boolean_);
  const std::size_t mark = context_.mark();
  context_.assume(condition);
  const Argument first =
      expected == nullptr ? infer(args[1]) : Argument{expected, check(args[1], expected)};
  context_.roll_back(mark);
  Syntax second = check_assuming(builder_.make(Form::kNot, {condition}), args[2], first.type);
  return {first.type,
          builder_.apply(builder_.word(word->text), std::array{condition, first.term, second})};
}

Argument Elaborator::distinct(Syntax word, Syntaxes args) {
  if (args.size() == 1 && args[0]->form == Form::kList) args = args[0]->children();
  if (args.empty()) fail(word, "`$distinct` needs arguments");
  const auto [type, first] = infer(args[0]);
  if (!type->keeps_equality()) refuse(word, "`$distinct` of functions on a dependent type");
  std::vector<Syntax> operands{first};
  for (Syntax arg : args.subspan(1)) operands.push_back(check(arg, type));
  return {boolean_, builder_.apply(builder_.word(word->text), operands)};
}

// That the operands are numbers is left to the check of the erased problem.
Argument Elaborator::calculation(Syntax word, Syntaxes args) {
  const std::optional<SymbolId> id =
      arithmetic_symbol(built_ins_, word->text == "$abs" ? "$uminus" : word->text);
  if (!id) refuse(word, mention(word->text));
  const Symbol& operation = built_ins_.symbol(*id);
  if (args.size() != operation.type->arity)
    refuse(word, mention(word->text) + " with another number of operands");
  auto [type, first] = infer(args[0]);
  std::vector<Syntax> operands{first};
  for (Syntax arg : args.subspan(1)) operands.push_back(check(arg, type));
  if (Type result = operation.type->result(); result->is_ground()) {
    type = type_named(result->index);
  } else if (operation.type_arity == 2 && type->name == "$int") {
    type = type_named(constructor::kRational);
  }
  builder_.point_at(word->at);
  return {type, builder_.apply(builder_.word(word->text), operands)};
}

FullType Elaborator::type_named(ConstructorId id) {
  return erasure_.simple(builder_.tree().keep(built_ins_.constructor(id).name));
}

FullType Elaborator::look_up(const Declarations& declarations, Syntax word,
                             const std::string& missing) {
  const auto found = declarations.find(word->text);
  if (found == declarations.end()) {
    std::vector<std::string_view> names;
    for (const auto& [name, declared] : declarations) names.push_back(name);
    std::ranges::sort(names);
    fail(word, missing + " is not declared; the nearest declared name is " +
                   mention(nearest_name(word->text, names)));
  }
  mentions_conditional_ |= found->second.is_conditional;
  return found->second.type;
}

}  // namespace pride::dependent
