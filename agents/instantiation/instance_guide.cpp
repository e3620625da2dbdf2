#include "agents/instantiation/instance_guide.hpp"

namespace pride {

float InstanceGuide::score(std::uint64_t key, const Schema& schema, Terms values,
                           const Finding& finding) {
  if (turns_ == 0 && notebook_ == nullptr) return 0;
  std::uint32_t sizes = 0;
  std::uint32_t largest = 0;
  std::uint32_t functions = 0;
  std::uint32_t abstractions = 0;
  std::uint32_t from_goal = 0;
  std::uint32_t generations = 0;
  std::uint32_t repeated = 0;
  for (Term variable : schema.variables) {
    Term value = values[variable->index()];
    sizes += value->size;
    largest = std::max(largest, value->size);
    generations += pool_.generation_of(value);
    if (value->type->is_function()) ++functions;
    if (value->is_lambda()) ++abstractions;
    if (pool_.generation_of(value) == 0) ++from_goal;
    if (std::ranges::count(values, value) > 1) ++repeated;
  }
  const Literals literals = schema.step->literals();
  const std::size_t variables = schema.variables.size();
  Inputs<Guide::kInputs[Guide::kInstance]> inputs;
  inputs.add_magnitudes(finding.generation, finding.open_literals, finding.new_terms,
                        finding.solved_numbers, finding.patterns, finding.enumerated_values,
                        finding.ranks, finding.earlier_finds);
  inputs.add_magnitudes(schema.distance, schema.instances, schema.generation, schema.number,
                        schema.step->clause.size(), literals.size(), variables,
                        std::ranges::count(literals, true, &Literal::positive),
                        std::ranges::count_if(literals, &Literal::is_atom));
  const auto has = [&](TermFlag flag) {
    return std::ranges::any_of(literals, [&](const Literal& literal) { return literal.has(flag); });
  };
  inputs.add(has(kHasAppliedVariable), has(kHasLogic));
  inputs.add_magnitudes(sizes, largest, functions, abstractions, repeated);
  inputs.add_ratio(from_goal, variables);
  inputs.add_ratio(generations, variables);
  inputs.add_ratio(finding.open_literals, literals.size());
  if (notebook_ != nullptr) notebook_->note(key, inputs.all());
  if (turns_ == 0) return 0;
  meter_.tick(12 + variables);
  return network_.score(inputs.all());
}

std::size_t InstanceGuide::claim_turns(std::size_t instances) {
  constexpr std::size_t kTurnsOfCheapest = 4;
  credit_ += instances * turns_;
  const std::size_t claimed = credit_ / (turns_ + kTurnsOfCheapest);
  credit_ %= turns_ + kTurnsOfCheapest;
  return claimed;
}

void InstanceGuide::note_instance(std::uint64_t key, const Step* instance) {
  if (notebook_ != nullptr) notebook_->take(key, instance);
}

}  // namespace pride
