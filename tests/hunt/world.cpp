#include "tests/hunt/world.hpp"

#include <algorithm>

namespace pride::hunt {
namespace {

constexpr std::size_t kDeepestBinder = 4;

}  // namespace

World::World(Dice& dice, Notation notation, bool is_polymorphic)
    : dice_(dice),
      notation_(notation),
      is_polymorphic_(is_polymorphic),
      truth_(&sorts_.emplace_back(Sort{"$o", 2})),
      individual_(&sorts_.emplace_back(Sort{"$i", dice.one_in(8) ? 1 : 2 + dice.below(2)})) {
  const Sort& i = individual();
  small_sorts_.assign(3, &i);
  declare_symbols("a", {}, i);
  declare_symbols("f", {&i}, i);
  declare_symbols("p", {&i}, truth());
  if (dice.one_in(2)) declare_symbols("r", {&i, &i}, truth());
  if (dice.one_in(3)) declare_symbols("g", {&i, &i}, i);
  if (dice.one_in(3)) declare_symbols("b", {}, truth());
  for (Value object = 0, count = dice.one_in(6) ? i.size : 0; object < count; ++object)
    symbols_.push_back(constant('"' + std::to_string(object) + '"', i, object));
  if (notation == Notation::kUntyped) return;

  if (dice.one_in(2)) {
    const Sort& other = sorts_.emplace_back(Sort{"t", 1 + dice.below(3)});
    declarations_.emplace_back("t: $tType");
    small_sorts_.push_back(&other);
    declare_symbols("c", {}, other);
    declare_symbols("h", {&other}, i);
  }
  if (dice.one_in(3)) declare_symbols("k", {truth_}, i);
  if (dice.one_in(4)) declare_pairs();
  if (is_polymorphic) declare_generics();
  if (!is_higher_order()) return;

  const Sort& set = function(i, truth());
  small_sorts_.insert(small_sorts_.end(), {truth_, &set, &set, &function(i, i)});
  if (dice.one_in(4)) small_sorts_.push_back(&function(truth(), truth()));
  if (dice.one_in(4) && i.size < 3) small_sorts_.push_back(&function(i, set));
  if (dice.one_in(2)) declare_symbols("q", {&set}, truth());
  if (dice.one_in(2)) declare_symbols("m", {&function(i, i)}, dice.one_in(2) ? i : truth());
  if (dice.one_in(4)) declare_symbols("e", {&set}, i);
}

// Two of a kind, so that a test can put one for the other.
void World::declare_symbols(const std::string& prefix, std::vector<const Sort*> domains,
                            const Sort& range) {
  const Sort* sort = &range;
  for (; !domains.empty(); domains.pop_back()) sort = &function(*domains.back(), *sort);
  for (const char* number : {"0", "1"}) declare(prefix + number, *sort, dice_.below(sort->size));
}

Expression World::declare(const std::string& name, const Sort& sort, Value value) {
  if (notation_ != Notation::kUntyped) declarations_.push_back(name + ": " + type_text(sort));
  return symbols_.emplace_back(constant(name, sort, value));
}

const Expression& World::symbol(const std::string& name) const {
  return *std::ranges::find(symbols_, name, &Expression::text);
}

void World::declare_pairs() {
  const Sort& i = individual();
  const Sort& second = dice_.one_in(4) ? truth() : *small_sorts_.back();
  pair_ = &sorts_.emplace_back(
      Sort{"[$i," + second.name + ']', i.size * second.size, nullptr, nullptr, {&i, &second}});
  small_sorts_.insert(small_sorts_.end(), 2, pair_);
  declare_symbols("u", {}, *pair_);
  declare_symbols("v", {&i}, *pair_);
  if (dice_.one_in(2)) declare_symbols("w", {pair_}, i);
}

// These treat all elements of a type alike, but for the first.
void World::declare_generics() {
  declarations_.insert(
      declarations_.end(),
      {"first: !>[A: $tType]: A", "id: !>[A: $tType]: (A > A)", "tag: !>[A: $tType]: (A > $o)",
       is_higher_order() ? "else: !>[A: $tType]: (A > A > A)"
                         : "else: !>[A: $tType]: ((A * A) > A)"});
}

std::string World::type_text(const Sort& sort) const {
  if (is_higher_order() || sort.range == nullptr) return sort.name;
  if (sort.range->range == nullptr) return sort.domain->name + " > " + sort.range->name;
  return '(' + sort.domain->name + " * " + sort.range->domain->name + ") > " +
         sort.range->range->name;
}

const Sort& World::function(const Sort& domain, const Sort& range) {
  for (const Sort& sort : sorts_) {
    if (sort.domain == &domain && sort.range == &range) return sort;
  }
  return sorts_.emplace_back(arrow(domain, range));
}

const Sort& World::small_sort() {
  return has_type_variable_ && !dice_.one_in(4) ? type_variable_ : *dice_.pick(small_sorts_);
}

Expression World::bind(const std::string& binder, const Sort& sort,
                       const std::function<Expression(const Expression&)>& body) {
  const Expression bound = variables_.emplace_back(variable(variables_.size(), sort));
  const Expression content = body(bound);
  variables_.pop_back();
  const Sort& result = binder == "^"      ? function(sort, *content.sort)
                       : binder[0] == '@' ? sort
                                          : truth();
  return hunt::bind(notation_, binder, variables_.size(), sort, content, result);
}

Expression World::term(const Sort& sort, int depth) {
  const bool may_bind = variables_.size() < kDeepestBinder;
  if (&sort == truth_) return depth > 0 && !dice_.one_in(4) ? compound(depth) : atom(depth);
  if (&sort == pair_ && !dice_.one_in(3)) {
    const Expressions parts{term(*sort.parts[0], depth - 1), term(*sort.parts[1], depth - 1)};
    return pair(sort, parts[0], parts[1]);
  }
  if (depth <= 0) return application(sort, depth);
  if (pair_ != nullptr && dice_.one_in(12)) {
    const std::size_t position = dice_.below(2);
    if (pair_->parts[position] == &sort) return part_of(term(*pair_, depth - 1), position);
  }
  if (sort.range != nullptr && may_bind && dice_.one_in(2))
    return bind("^", *sort.domain, [&](const Expression&) { return term(*sort.range, depth - 1); });
  if (is_higher_order() && may_bind && &sort != &type_variable_ && dice_.one_in(20)) {
    return bind(dice_.one_in(2) ? "@+" : "@-", sort,
                [&](const Expression&) { return formula(depth - 1); });
  }
  if (notation_ != Notation::kUntyped && dice_.one_in(25)) {
    const Expressions parts{formula(depth - 1), term(sort, depth - 1), term(sort, depth - 1)};
    return conditional(parts[0], parts[1], parts[2]);
  }
  return is_polymorphic_ && dice_.one_in(3) ? generic(sort, depth) : application(sort, depth);
}

Expression World::compound(int depth) {
  if (dice_.one_in(6)) return negation(formula(depth - 1));
  if (dice_.one_in(3) && variables_.size() < kDeepestBinder) {
    const Sort& sort = small_sort();
    return bind(dice_.one_in(2) ? "!" : "?", sort,
                [&](const Expression&) { return formula(depth - 1); });
  }
  const Expressions sides{formula(depth - 1), formula(depth - 1)};
  return connect(
      dice_.pick<std::string>({"&", "&", "|", "|", "=>", "=>", "<=>", "<=", "<~>", "~&", "~|"}),
      sides[0], sides[1]);
}

Expression World::atom(int depth) {
  if (dice_.one_in(40))
    return dice_.one_in(2) ? constant("$true", truth(), 1) : constant("$false", truth(), 0);
  if (is_polymorphic_ && dice_.one_in(4)) {
    const Expression tagged = term(small_sort(), depth);
    return {call_text(notation_, "tag", {tagged.sort->name, tagged.text}), truth_,
            [=](const Environment& bound) { return tagged.evaluate(bound) == 0; }};
  }
  if (!dice_.one_in(3) || depth < 0) return application(truth(), depth + 1);
  const Sort& sort = small_sort();
  const int side_depth = &sort == truth_ ? depth - 1 : depth + static_cast<int>(dice_.below(2));
  const Expressions sides{term(sort, side_depth), term(sort, side_depth)};
  if (notation_ != Notation::kUntyped && dice_.one_in(12))
    return distinct(notation_, truth(), {sides[0], sides[1], term(sort, side_depth)});
  return equation(truth(), sides[0], sides[1]);
}

// A variable or a symbol, with the arguments that lead to the sort.
Expression World::application(const Sort& sort, int depth) {
  std::vector<std::pair<const Expression*, std::size_t>> heads;
  const auto consider = [&](const Expression& head, std::size_t weight) {
    std::size_t arity = 0;
    const Sort* result = head.sort;
    for (; result != nullptr && result != &sort; result = result->range) ++arity;
    const bool ends_here = arity == 0 || (&sort == truth_ && head.sort->domain == individual_);
    if (result != nullptr && (depth > 0 || ends_here))
      heads.insert(heads.end(), weight, {&head, arity});
  };
  for (const Expression& symbol : symbols_) consider(symbol, 1);
  for (const Expression& bound : variables_) consider(bound, 4);
  if (heads.empty() && &sort == &type_variable_) return generic(sort, depth);
  if (heads.empty())
    return bind("^", *sort.domain, [&](const Expression&) { return application(*sort.range, 0); });

  const auto [chosen, arity] = dice_.pick(heads);
  const Expression head = *chosen;
  Expressions args;
  for (const Sort* rest = head.sort; args.size() < arity; rest = rest->range)
    args.push_back(term(*rest->domain, depth - 1 - (rest->domain == truth_ ? 1 : 0)));
  return call(notation_, head, args);
}

Expression World::generic(const Sort& sort, int depth) {
  if (depth <= 0 || dice_.one_in(4))
    return constant(call_text(notation_, "first", {sort.name}), sort, 0);
  const Expression preferred = term(sort, depth - 1);
  if (dice_.one_in(2))
    return {call_text(notation_, "id", {sort.name, preferred.text}), &sort, preferred.evaluate};
  const Expression fallback = term(sort, depth - 1);
  return {call_text(notation_, "else", {sort.name, preferred.text, fallback.text}), &sort,
          [=](const Environment& bound) {
            const Value value = preferred.evaluate(bound);
            return value != 0 ? value : fallback.evaluate(bound);
          }};
}

// All that a formula can do with elements of `A` is to compare them with each other and with the
// first. With n nested binders, it cannot tell n + 1 elements from more.
std::optional<std::string> World::at_every_type(bool value,
                                                const std::function<Expression()>& make) {
  has_type_variable_ = true;
  const Expression made = make();
  has_type_variable_ = false;
  for (type_variable_.size = 1; type_variable_.size <= kDeepestBinder + 1; ++type_variable_.size) {
    if ((made.value() != 0) != value) return std::nullopt;
  }
  return "![A: $tType]: " + made.text;
}

}  // namespace pride::hunt
