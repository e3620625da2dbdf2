#include "core/check/leaves.hpp"

#include "core/check/rejection.hpp"
#include "core/proof/restatement.hpp"
#include "core/term/distinct.hpp"
#include "core/term/junction.hpp"
#include "core/term/variables.hpp"
#include "core/tptp/quotation.hpp"

namespace pride::check {
namespace {

// The name of the only parent, or null for a step that restates nothing.
Syntax restated_by(const Statement& step) {
  if (!is_record(step.source, "inference", 3)) return nullptr;
  Syntax rule = step.source->child(0);
  Syntax parents = step.source->child(2);
  const bool restates = rule->is_word(restatement::kRestate) || rule->is_word(restatement::kEmbed);
  return restates && parents->arity == 1 ? parents->child(0) : nullptr;
}

// The name that a leaf gives to its formula, or null for another step.
Syntax cited_by(const Statement& step) {
  if (is_record(step.source, "file", 2)) return step.source->child(1);
  if (!is_record(step.source, "introduced", 2)) return nullptr;
  Syntax embedding = Justification(step.source).record("embedding", 1);
  return embedding == nullptr ? nullptr : embedding->child(0);
}

}  // namespace

Leaves::Leaves(const Problem& problem, const SyntaxTree& written, const SyntaxTree& proof,
               TermBank& bank)
    : written_(written), proof_(proof), bank_(bank) {
  for (const InputFormula& input : problem.formulas) {
    inputs_.emplace(input.name, &input);
    conjectures_ += input.role == Role::kConjecture ? 1 : 0;
  }
  for (const Statement& step : proof.statements()) {
    if (Syntax parent = restated_by(step)) restated_.insert(parent->text);
  }
}

Leaves::Inputs Leaves::named(std::string_view name) const {
  Inputs found;
  for (auto [entry, end] = inputs_.equal_range(name); entry != end; ++entry)
    found.push_back(entry->second);
  if (found.empty()) throw Rejection("the problem has no formula " + mention(name));
  return found;
}

void Leaves::check_quotation(const Statement& step) {
  require(is_record(step.source, "file", 2) && step.start != nullptr,
          "only a formula from a file can be restated");
  const std::string_view name = step.source->child(1)->text;
  const Quotation quoted(proof_, step.file, step.start);
  Inputs inputs = named(name);
  std::erase_if(inputs, [&](const InputFormula* input) {
    return input->start == nullptr ||
           !quoted.says_the_same_as(Quotation(written_, input->file, input->start));
  });
  if (inputs.empty()) throw Rejection("the problem's " + mention(name) + " is written otherwise");
  require(quotations_.emplace(step.name->text, std::move(inputs)).second,
          "an earlier step has the same name");
}

bool Leaves::check(Line& line) {
  if (Syntax name = cited_by(*line.statement)) {
    identify(line, named(name->text), true);
    return true;
  }
  Syntax parent = restated_by(*line.statement);
  if (parent == nullptr) return false;
  const auto quotation = quotations_.find(parent->text);
  require(quotation != quotations_.end(), "its parent is no earlier step");
  identify(line, quotation->second, false);
  return true;
}

// Twins share their name too, so each is to be cited in turn. A `$distinct` may be cited as its
// disequations.
void Leaves::identify(Line& line, const Inputs& candidates, bool keeps_role) {
  Syntax role = line.statement->role;
  const InputFormula* found = nullptr;
  for (const InputFormula* input : candidates) {
    const bool fits_role = keeps_role || input->role == Role::kConjecture
                               ? role->is_word(name_of(input->role))
                               : !role->is_word(name_of(Role::kConjecture));
    if (!fits_role || (input->formula != line.formula &&
                       expand_distinct_pairwise(bank_, input->formula) != line.formula))
      continue;
    found = input;
    if (cited_.insert(input).second) break;
  }
  if (found == nullptr)
    throw Rejection("the problem's " + mention(candidates[0]->name) +
                    " has another formula or role");
  if (found->role == Role::kConjecture) line.conjectures = {found};
}

void Leaves::check_join(Line& line, std::span<const Line* const> parents) {
  std::vector<Term> conjuncts;
  std::uint32_t type_variables = 0;
  for (const Line* parent : parents) {
    require(parent->is_conjecture(), "only conjectures can be joined");
    std::vector<Type> apart(type_variable_limit(parent->formula));
    for (Type& variable : apart) variable = bank_.types().variable(type_variables++);
    conjuncts.push_back(substitute(bank_, parent->formula, {}, apart));
    std::ranges::copy(parent->conjectures, std::back_inserter(line.conjectures));
  }
  require(!parents.empty() && line.formula == conjunction_in_halves(bank_, conjuncts),
          "it is not the conjunction of its parents");
}

}  // namespace pride::check
