#include "core/check/type_cases.hpp"

#include "core/check/cutoff.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::check {
namespace {

// Calls `visit` with each way to pick one type from each list.
void for_each_pick(const std::vector<std::vector<Type>>& choices, FunctionRef<void(Types)> visit) {
  std::size_t picks = 1;
  for (const std::vector<Type>& types : choices) {
    picks *= types.size();
    if (picks > TypeCases::kMostCases) throw Overrun();
  }
  std::vector<Type> picked(choices.size());
  for (std::size_t pick = 0; pick < picks; ++pick) {
    for (std::size_t i = 0, rest = pick; i < choices.size(); rest /= choices[i++].size())
      picked[i] = choices[i][rest % choices[i].size()];
    visit(picked);
  }
}

}  // namespace

void TypeCases::list(Types types) {
  for (Type type : types) {
    bank_.meter().tick(1 + listed_.size() / 8);
    if (is_listed(type)) continue;
    list(type->args);
    listed_.push_back(type);
  }
}

std::size_t TypeCases::count(Term formula) const {
  std::size_t cases = 1;
  for (std::size_t left = FreeVariables(bank_, formula).types().size(); left > 0; --left)
    cases = std::min(cases * (listed_.size() + 1), kMostCases);
  return cases;
}

std::vector<Term> TypeCases::of(Term formula, FunctionRef<Term(Term)> unfold) {
  if (formula->is_ground()) return {unfold(formula)};
  // Null leaves the variable as it is.
  std::vector<std::vector<Type>> choices(type_variable_limit(formula), {nullptr});
  const FreeVariables free(bank_, formula);
  for (Type variable : free.types())
    std::ranges::copy(listed_, std::back_inserter(choices[variable->index]));
  std::vector<Term> cases;
  for_each_pick(choices, [&](Types types) {
    add_sizes(tidy(unfold(substitute(bank_, formula, {}, types))), cases);
  });
  return cases;
}

void TypeCases::size_stand_ins(Domains& domains) const {
  for (std::uint32_t i = 0; i < stand_ins_.size(); ++i) domains.set_size(stand_ins_[i], i + 1);
}

void TypeCases::add_sizes(Term formula, std::vector<Term>& cases) {
  std::vector<std::vector<Type>> choices;
  for (const Cutoff& cutoff : cutoffs_of(bank_, formula)) {
    std::vector<Type>& sorts = choices.emplace_back();
    for (std::uint32_t size = cutoff.least; size <= cutoff.most; ++size)
      sorts.push_back(stand_in(size));
  }
  for_each_pick(choices, [&](Types sorts) {
    if (cases.size() == kMostCases) throw Overrun();
    cases.push_back(substitute(bank_, formula, {}, sorts));
  });
}

Type TypeCases::stand_in(std::uint32_t size) {
  constexpr std::uint32_t kLargest = 64;
  if (size > kLargest) throw Overrun();
  while (stand_ins_.size() < size) {
    stand_ins_.push_back(bank_.types().construct(
        bank_.signature().declare_constructor({"#stand-in", 0, Origin::kDefinition})));
  }
  return stand_ins_[size - 1];
}

// Rids the term of what would only seem to need functions or variables of an unknown type.
Term TypeCases::tidy(Term term) {
  bank_.meter().tick(8);
  if (const auto known = tidied_.find(term); known != tidied_.end()) return known->second;
  Term result = bank_.map_args(term, [&](Term arg) { return tidy(arg); });
  if (is_equation(result) && result->arg(0) == result->arg(1)) {
    result = bank_.truth();
  } else if (is_equation(result) && result->arg(0)->type->is_function()) {
    Term pointwise = equation(bank_, bank_.open(result->arg(0)), bank_.open(result->arg(1)));
    result = tidy(
        quantify(bank_, logic::kForall, bank_.lambda(result->arg(0)->type->domain(), pointwise)));
  } else if (is_quantified(result)) {
    Term body = bank_.open(result->arg(0));
    if (!has_loose_index(body, 0)) result = bank_.shift(body, -1);
  } else if (is_first_value(result)) {
    result = bank_.apply(first_value(bank_, result->type_args()[0]), result->args().subspan(1));
  }
  return tidied_[term] = result;
}

}  // namespace pride::check
