#include "core/smtlib/builder.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "core/text/words.hpp"

namespace pride::smtlib {
namespace {

bool is_arrow(Type sort) { return sort->is_function() || sort->is(kFunctionArray); }

}  // namespace

// Quotes keep a name such as `$sum` apart from what TPTP means by it.
std::string Names::like(std::string_view wish) {
  const std::string stem = wish.empty() ? "empty" : harmless(wish);
  std::string name = stem;
  while (!last_suffixes_.emplace(name, 1).second)
    name = stem + '_' + std::to_string(++last_suffixes_[stem]);
  return is_lower_word(name) ? name : quote(name);
}

Builder::Builder(SyntaxTree& tree, std::uint32_t file, Arena& entries, Meter& meter)
    : tree_(tree),
      file_(file),
      entries_(entries),
      meter_(meter),
      integer_(types_.construct(constructor::kInteger)),
      real_(types_.construct(constructor::kReal)),
      sort_names_(kFunctionArray + 1) {
  sort_names_[kFunctionArray] = {">", "Array"};
  sort_names_[constructor::kArrow] = {">", "->"};
  sort_names_[constructor::kBool] = {"$o", "Bool"};
  sort_names_[constructor::kInteger] = {"$int", "Int"};
  sort_names_[constructor::kReal] = {"$real", "Real"};
}

std::string Builder::written(Type sort) const {
  if (sort->is_variable) return 'T' + std::to_string(sort->index);
  std::string text(sort_names_[sort->index].written);
  for (Type arg : sort->args) text += ' ' + written(arg);
  return sort->args.empty() ? text : '(' + text + ')';
}

Value Builder::word(std::string_view text, Type sort, const Values& args) {
  return compound(Form::kWord, text, sort, args);
}

Value Builder::number(std::string_view text, Type sort) {
  const bool lacks_point = sort == real_ && text.find('.') == std::string_view::npos;
  return {make(Form::kNumber, tree_.keep(std::string(text) + (lacks_point ? ".0" : ""))), sort};
}

Value Builder::variable(std::string_view wish, Type sort) {
  std::string name;
  std::ranges::copy_if(wish, std::back_inserter(name), is_word_character);
  if (!name.empty() && is_lower(name[0])) name[0] += 'A' - 'a';
  if (name.empty() || !is_upper(name[0])) name.insert(0, 1, 'X');
  name += '_' + std::to_string(++variables_);
  return {make(Form::kVariable, tree_.keep(name)), sort, 1, true, is_arrow(sort)};
}

Value Builder::formula(Form connective, const Values& operands) {
  return compound(connective, {}, boolean(), operands);
}

// Arrays are compared element by element, which keeps the formula first-order.
Value Builder::equation(const Value& left, const Value& right) {
  if (!left.sort->is(kFunctionArray)) return formula(Form::kEqual, {left, right});
  const Value index = variable("i", left.sort->args[0]);
  return binding(Form::kForall, {index}, equation(element(left, index), element(right, index)));
}

// A lambda can have the index in many places.
Value Builder::element(const Value& array, const Value& index) {
  Value element = compound(Form::kApply, {}, array.sort->args[1], {array, index});
  element.size = array.size * index.size + 1;
  return element;
}

Value Builder::tabulation(const Value& index, const Value& element) {
  Value array = binding(Form::kLambda, {index}, element);
  array.sort = types_.construct(kFunctionArray, std::array{index.sort, element.sort});
  return array;
}

Value Builder::junction(Form connective, const Values& operands) {
  if (operands.empty()) return word(connective == Form::kAnd ? "$true" : "$false", boolean());
  return operands.size() == 1 ? operands[0] : formula(connective, operands);
}

Value Builder::binding(Form binder, const Values& variables, const Value& body) {
  if (variables.empty()) return body;
  std::vector<Syntax> typed;
  std::vector<Type> sorts;
  for (const Value& variable : variables) {
    Syntax sort = spelled_argument(sorts.emplace_back(variable.sort));
    typed.push_back(make(Form::kVariable, variable.syntax->text, {&sort, 1}));
  }
  Type sort = binder == Form::kLambda ? types_.arrow(sorts, body.sort) : body.sort;
  return compound(binder, {}, sort, {body}, std::move(typed));
}

Value Builder::application(const Function& function, Types type_args, const Values& args) {
  std::vector<Syntax> spelled_args;
  for (Type sort : type_args) spelled_args.push_back(spelled_argument(sort));
  Type sort = types_.arrow(Types(function.domains).subspan(args.size()), function.range);
  return compound(Form::kWord, function.name, types_.substitute(sort, type_args), args,
                  std::move(spelled_args));
}

Value Builder::application(const Value& function, const Values& args) {
  if (args.empty()) return function;
  Values parts{function};
  parts.insert(parts.end(), args.begin(), args.end());
  return compound(Form::kApply, {}, function.sort->after(args.size()), parts);
}

Value Builder::substituted(const Value& value, const Values& variables,
                           const Values& replacements) {
  if (variables.empty()) return value;
  std::unordered_map<std::string_view, const Value*> images;
  for (std::size_t i = 0; i < variables.size(); ++i)
    images[variables[i].syntax->text] = &replacements[i];
  Value result = value;
  result.has_variables = false;
  result.syntax = substituted(value.syntax, images, result);
  return result;
}

Syntax Builder::substituted(Syntax node,
                            const std::unordered_map<std::string_view, const Value*>& images,
                            Value& whole) {
  meter_.tick();
  if (node->form == Form::kVariable) {
    const auto image = images.find(node->text);
    whole.has_variables |= image == images.end() || image->second->has_variables;
    if (image == images.end()) return node;
    whole.size += image->second->size - 1;
    whole.is_higher_order |= image->second->is_higher_order;
    return image->second->syntax;
  }
  std::vector<Syntax> children;
  for (Syntax child : node->children()) children.push_back(substituted(child, images, whole));
  if (std::ranges::equal(children, node->children())) return node;
  return tree_.make(node->form, node->text, node->at, children);
}

Type Builder::declare_sort(std::string_view wish, std::string_view written, std::uint32_t arity) {
  const std::vector<Type> parameters = types_.first_variables(arity);
  Type sort = types_.construct(sort_names_.size(), parameters);
  const std::string_view name = tree_.keep(symbol_names_.like(wish));
  sort_names_.push_back({name, written});
  const std::vector<Syntax> kinds(arity + 1, make(Form::kWord, "$tType"));
  Entry& entry = add_declaration(name, arity == 0 ? kinds[0] : make(Form::kArrow, {}, kinds));
  entry.kind = Entry::Kind::kSort;
  entry.written = written;
  return sort;
}

Entry& Builder::declare(Function& function, std::string_view wish) {
  function.name = tree_.keep(symbol_names_.like(wish));
  Syntax type = spelled(types_.arrow(function.domains, function.range));
  return add_declaration(function.name, over_types(Form::kForallTypes, function.type_arity, type));
}

Entry& Builder::state(std::string_view wish, const Value& formula, std::uint32_t type_variables) {
  return add(wish, "axiom", over_types(Form::kForall, type_variables, formula.syntax),
             formula.is_higher_order ? Dialect::kThf : Dialect::kTff);
}

void Builder::describe(Entry& entry, const Function& function) {
  std::vector<std::string_view> sorts;
  for (Type domain : function.domains) sorts.push_back(tree_.keep(written(domain)));
  sorts.push_back(tree_.keep(written(function.range)));
  entry.sorts = entries_.copy<std::string_view>(sorts);
  std::vector<Layer> layers;
  for (Type sort = function.range; is_arrow(sort); sort = sort->args[1]) {
    layers.push_back({tree_.keep(written(sort)), tree_.keep(written(sort->args[0])),
                      tree_.keep(written(sort->args[1])), !sort->is_function()});
  }
  entry.layers = entries_.copy<Layer>(layers);
}

Value Builder::compound(Form form, std::string_view text, Type sort, const Values& parts,
                        std::vector<Syntax> first_children) {
  meter_.tick(1 + parts.size());
  Value whole{nullptr, sort, 1, false, is_arrow(sort)};
  for (const Value& part : parts) {
    first_children.push_back(part.syntax);
    whole.size += part.size;
    whole.has_variables |= part.has_variables;
    whole.is_higher_order |= part.is_higher_order;
  }
  whole.syntax = make(form, text, first_children);
  return whole;
}

Syntax Builder::make(Form form, std::string_view text, Syntaxes children) {
  return tree_.make(form, text, at_, children);
}

Syntax Builder::spelled(Type sort) {
  if (const auto known = spellings_.find(sort); known != spellings_.end()) return known->second;
  std::vector<Syntax> args;
  for (Type arg : sort->args) {
    const bool is_range = is_arrow(sort) && args.size() == 1;
    args.push_back(is_range ? spelled(arg) : spelled_argument(arg));
  }
  return spellings_[sort] = sort->is_variable ? make(Form::kVariable, tree_.keep(written(sort)))
                            : is_arrow(sort)
                                ? make(Form::kArrow, {}, args)
                                : make(Form::kWord, sort_names_[sort->index].word, args);
}

Syntax Builder::spelled_argument(Type sort) {
  if (mentions(sort, [](Type part) { return part->is(kFunctionArray); })) throw NeedsArrayAxioms();
  return spelled(sort);
}

Syntax Builder::over_types(Form binder, std::uint32_t type_variables, Syntax body) {
  if (type_variables == 0) return body;
  Syntax kind = make(Form::kWord, "$tType");
  std::vector<Syntax> children;
  for (std::uint32_t i = 0; i < type_variables; ++i)
    children.push_back(make(Form::kVariable, spelled(types_.variable(i))->text, {&kind, 1}));
  children.push_back(body);
  return make(binder, {}, children);
}

Entry& Builder::add_declaration(std::string_view name, Syntax type) {
  return add(unquote(name) + "_type", "type",
             make(Form::kColon, {}, std::array{make(Form::kWord, name), type}), Dialect::kTff);
}

Entry& Builder::add(std::string_view wish, std::string_view role, Syntax formula, Dialect dialect) {
  const Statement statement{dialect, file_,
                            make(Form::kWord, tree_.keep(statement_names_.like(wish))),
                            make(Form::kWord, role), formula};
  Entry* entry = entries_.create(Entry{statement, last_, Entry::Kind::kSupport});
  last_ = entry;
  return *entry;
}

}  // namespace pride::smtlib
