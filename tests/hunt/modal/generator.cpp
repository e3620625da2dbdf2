#include "tests/hunt/modal/generator.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace pride::hunt::modal {
namespace {

using Kind = Expression::Kind;

const std::vector<System> kSymmetricSystems{
    {"S5", "M5"}, {"S5", "MB4"}, {"S5", "DB5"}, {"S5U", "U"}, {"B", "MB"},
    {"KB", "B"},  {"DB", "DB"},  {"KB5", "B5"}, {"", "M5f"},
};
const std::vector<System> kOtherSystems{
    {"K", ""},    {"K4", "4"},    {"K5", "5"}, {"K45", "45"}, {"D", "D"},   {"D4", "D4"},
    {"D5", "D5"}, {"D45", "D45"}, {"M", "M"},  {"T", "M"},    {"S4", "M4"}, {"", "f"},
    {"", "s"},    {"", "d"},      {"", "c"},   {"", "Df"},    {"", "M4c"},
};

// Sets what holds by default, and then some exceptions unless the logic is to be uniform.
void choose_modal_settings(Logic& logic, Dice& dice) {
  const bool invites_shortcuts = dice.one_in(2);
  const bool is_uniform = invites_shortcuts || dice.one_in(2);
  for (std::uint64_t left = dice.one_in(4) ? 2 + dice.below(2) : 1; left > 0; --left)
    logic.systems.push_back(
        dice.pick(invites_shortcuts || dice.one_in(4) ? kSymmetricSystems : kOtherSystems));
  const auto usual = static_cast<Domains>(invites_shortcuts ? 1 + dice.below(3) : dice.below(4));
  for (Domains& domains : logic.domains)
    domains = is_uniform || !dice.one_in(3) ? usual : static_cast<Domains>(dice.below(4));
  const bool is_flexible = dice.one_in(3);
  const bool is_local = invites_shortcuts || dice.one_in(2);
  for (const std::size_t symbol : logic.symbols) {
    logic.is_flexible[symbol] =
        (logic.is_flexible[symbol] || is_flexible) != (!is_uniform && dice.one_in(4));
    logic.is_local[symbol] = is_local != (!is_uniform && dice.one_in(4));
  }
}

class Generator {
 public:
  Generator(const Logic& logic, Dice& dice) : logic_(logic), dice_(dice) {}

  Expression term(Sort sort, int depth) {
    if (depth > 0 && logic_.order != Order::kPropositional && dice_.one_in(7))
      return indirect(sort, depth - 1);
    if (sort == kFormula && depth > 0 && !dice_.one_in(5)) return compound(depth - 1);
    if (!dice_.one_in(3)) {
      if (std::optional<Expression> variable = random_variable(sort)) return std::move(*variable);
    }
    if (sort == kPair) return make(Kind::kPair, sort, {kIndividual, kIndividual}, depth - 1);
    if (sort == kFunction || sort == kProperty) {
      if (dice_.one_in(2) || symbols_for(sort, depth).empty())
        return binder(Kind::kLambda, sort, kIndividual, sort == kFunction ? kIndividual : kFormula,
                      depth - 1);
    }
    return symbol(sort, depth);
  }

 private:
  Expression compound(int depth) {
    const bool has_terms = logic_.order != Order::kPropositional;
    switch (dice_.below(has_terms ? 12 : 7)) {
      case 0: return make(Kind::kNot, kFormula, {kFormula}, depth);
      case 1:
      case 2: return make(Kind::kImplies, kFormula, {kFormula, kFormula}, depth);
      case 3:
        return make(dice_.pick<Kind>({Kind::kAnd, Kind::kOr, Kind::kIff}), kFormula,
                    {kFormula, kFormula}, depth);
      case 4:
      case 5:
      case 6: return modality(depth);
      case 7: return comparison(depth);
      case 8: return existence(depth);
      default:
        return binder(dice_.one_in(2) ? Kind::kForall : Kind::kExists, kFormula, variable_sort(),
                      kFormula, depth);
    }
  }

  Expression modality(int depth) {
    if (logic_.family != Family::kModal && dice_.one_in(3))
      return make(Kind::kOught, kFormula, {kFormula, kFormula}, depth);
    Expression formula =
        make(dice_.one_in(2) ? Kind::kBox : Kind::kDiamond, kFormula, {kFormula}, depth);
    formula.index = dice_.below(logic_.systems.size());
    if (logic_.family == Family::kModal) return formula;
    if (logic_.family == Family::kAqvist || dice_.one_in(4)) {
      formula.index = Expression::kAllWorlds;
    } else if (dice_.one_in(3)) {
      formula.kind = Kind::kOughtAmong;
    }
    return formula;
  }

  // `[.] (A <=> B) => (A = B)`, which fails only because of worlds that are out of reach.
  Expression extensionality() {
    const Expression equivalence = make(Kind::kIff, kFormula, {kFormula, kFormula}, 0);
    const Expression premise{Kind::kBox, kFormula, {equivalence}};
    return {Kind::kImplies, kFormula, {premise, {Kind::kEqual, kFormula, equivalence.parts}}};
  }

  Expression comparison(int depth) {
    if (logic_.order == Order::kHigher && logic_.family == Family::kModal && dice_.one_in(3))
      return extensionality();
    Sort sort = variable_sort();
    if (logic_.order == Order::kStructuredArguments && dice_.one_in(2))
      sort = dice_.one_in(2) ? kFunction : kPair;
    if (!dice_.one_in(4)) return make(Kind::kEqual, kFormula, {sort, sort}, depth);
    return make(Kind::kDistinct, kFormula, std::vector(2 + dice_.below(2), sort), depth);
  }

  // `?[X]: X = term`.
  Expression existence(int depth) {
    const Sort sort = variable_sort();
    Expression variable{Kind::kVariable, sort, {}, scope_.size()};
    scope_.emplace_back();
    Expression equation{Kind::kEqual, kFormula, {variable, term(sort, depth + 1)}};
    scope_.pop_back();
    return {Kind::kExists, kFormula, {std::move(equation)}, scope_.size(), sort};
  }

  Expression indirect(Sort sort, int depth) {
    const bool is_higher = logic_.order == Order::kHigher;
    const std::uint64_t form = dice_.below(is_higher ? 5 : 3);
    if (form == 3 && (sort == kFormula || sort == kIndividual))
      return make(Kind::kApply, sort, {sort == kFormula ? kProperty : kFunction, kIndividual},
                  depth);
    if (form == 4 && has_room_for(sort)) return binder(Kind::kChoice, sort, sort, kFormula, depth);
    if (form == 0) return make(Kind::kIf, sort, {kFormula, sort, sort}, depth);
    Expression value = term(variable_sort(), depth);
    Expression result =
        binder(form == 1 ? Kind::kLet : Kind::kRedex, sort, value.sort, sort, depth);
    result.parts.insert(result.parts.begin(), std::move(value));
    return result;
  }

  std::vector<std::size_t> symbols_for(Sort sort, int depth) const {
    const bool is_partial = sort == kFunction || sort == kProperty;
    std::vector<std::size_t> fitting;
    for (const std::size_t index : logic_.symbols) {
      const Symbol& symbol = kSymbols[index];
      const std::vector<Sort>& arguments = symbol.arguments;
      if (is_partial && (arguments.empty() || arguments.back() != kIndividual)) continue;
      const bool is_shallow = arguments.size() == (is_partial ? 1 : 0) ||
                              (sort == kFormula && arguments[0] == kIndividual);
      if (symbol.order <= logic_.order && (symbol.result == kFormula) == is_predicate(sort) &&
          (depth > 0 || is_shallow))
        fitting.push_back(index);
    }
    return fitting;
  }

  Expression symbol(Sort sort, int depth) {
    const std::size_t index = dice_.pick(symbols_for(sort, depth));
    std::vector<Sort> arguments = kSymbols[index].arguments;
    if (sort != kSymbols[index].result) arguments.pop_back();
    Expression result = make(Kind::kSymbol, sort, arguments, depth - 1);
    result.index = index;
    return result;
  }

  std::optional<Expression> random_variable(Sort sort) {
    std::vector<std::size_t> fitting;
    for (std::size_t depth = 0; depth < scope_.size(); ++depth) {
      if (scope_[depth] == sort) fitting.push_back(depth);
    }
    if (fitting.empty()) return {};
    return Expression{Kind::kVariable, sort, {}, dice_.pick(fitting)};
  }

  // Properties are many, so no quantifier over them stands below another.
  bool has_room_for(Sort sort) const {
    return sort != kProperty || std::ranges::count(scope_, std::optional(kProperty)) == 0;
  }

  Sort variable_sort() {
    const Sort sort = kSorts[dice_.below(kSorts.size())];
    return logic_.order == Order::kHigher && has_room_for(sort) ? sort : kIndividual;
  }

  Expression make(Kind kind, Sort sort, const std::vector<Sort>& parts, int depth) {
    Expression result{kind, sort};
    for (const Sort part : parts) result.parts.push_back(term(part, depth));
    return result;
  }

  Expression binder(Kind kind, Sort sort, Sort bound, Sort body, int depth) {
    scope_.emplace_back(bound);
    Expression inner = term(body, depth);
    scope_.pop_back();
    return {kind, sort, {std::move(inner)}, scope_.size(), bound};
  }

  const Logic& logic_;
  Dice& dice_;
  std::vector<std::optional<Sort>> scope_;  // none for a variable that is not to be used
};

}  // namespace

Logic random_logic(Dice& dice) {
  Logic logic;
  logic.order = dice.one_in(8) ? Order::kPropositional : static_cast<Order>(1 + dice.below(3));
  for (std::size_t index = 0; index < kSymbols.size(); ++index) {
    const Symbol& symbol = kSymbols[index];
    // A symbol of too high an order is declared, and never used.
    if (symbol.name == "p" || symbol.name == "c" ||
        dice.one_in(symbol.order <= logic.order ? 2 : 16))
      logic.symbols.push_back(index);
    logic.is_flexible.push_back(symbol.result == kFormula);
    logic.is_local.push_back(false);
  }
  if (!dice.one_in(6)) {
    choose_modal_settings(logic, dice);
  } else if (dice.one_in(2)) {
    logic.family = Family::kAqvist;
    logic.systems = {{"", ""}};
  } else {
    logic.family = Family::kCarmoJones;
    logic.systems = {{"", "D"}, {"", "M"}};
  }
  return logic;
}

Expression random_formula(const Logic& logic, Dice& dice) {
  return Generator(logic, dice).term(kFormula, 2 + static_cast<int>(dice.below(2)));
}

}  // namespace pride::hunt::modal
