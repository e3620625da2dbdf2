#include "agents/saturation/splitter.hpp"

#include "agents/sat/core.hpp"

namespace pride {

std::vector<int> Splitter::Constraint::sat_clause() const {
  std::vector<int> literals = options;
  for (const int condition : conditions) literals.push_back(-condition);
  return literals;
}

int Splitter::literal_for(Assumption assumption) const {
  return assumption > 0 ? variables_[assumption] : -variables_[-assumption];
}

const Splitter::Name& Splitter::name(Term meaning) {
  if (const auto known = names_.find(meaning); known != names_.end()) return known->second;
  const Definition definition = workshop_.inventor.define(workshop_.bank, meaning);
  const auto variable = static_cast<int>(names_.size() + 1);
  variables_.resize(std::max<std::size_t>(variables_.size(), definition.name->index() + 1));
  variables_[definition.name->index()] = variable;
  cases_.resize(cases_.size() + 2);
  return names_[meaning] = {variable, definition.step};
}

bool Splitter::split(const Step* clause, Pedigree pedigree) {
  const std::vector<Component> components = components_of(workshop_.bank, clause->clause);
  if (!components.empty()) add_split(clause, components, pedigree);
  return !components.empty();
}

bool Splitter::learn_unit(const Step* clause, Pedigree pedigree) {
  if (clause->literals().size() != 1 || !clause->literals()[0].is_ground()) return false;
  const Component component = component_of(workshop_.bank, clause->literals()[0]);
  const auto known = names_.find(component.meaning);
  const Assumptions assumptions = clause->clause.assumptions;
  if (known == names_.end() ||
      std::ranges::binary_search(assumptions,
                                 assumption_of(known->second.definition, component.positive)))
    return false;
  add_split(clause, {&component, 1}, pedigree);
  return !assumptions.empty();
}

void Splitter::add_split(const Step* clause, std::span<const Component> components,
                         Pedigree pedigree) {
  Steps definitions;
  std::vector<int> options;
  for (const Component& component : components) {
    const auto [variable, definition] = name(component.meaning);
    definitions.push_back(definition);
    options.push_back(component.positive ? variable : -variable);
    Case& option = case_of(options.back());
    if (option.clause == nullptr) {
      option.clause = assume_component(workshop_, component, definition);
      option.pedigree = pedigree;
    }
  }
  add(pride::split(workshop_, clause, components, definitions), clause->clause.assumptions,
      options);
  if (is_met(constraints_.back())) return;
  // An option that no constraint reacts to needs no solver.
  const auto harmless = std::ranges::find_if(options, [&](int option) {
    return !case_of(option).is_condition && !case_of(-option).is_chosen;
  });
  if (harmless == options.end()) {
    needs_new_choice_ = true;
  } else {
    take(*harmless);
  }
}

void Splitter::add_conflict(const Step* clause) {
  add(clause, clause->clause.assumptions, {});
  needs_new_choice_ = true;
  has_conflict_ = true;
}

void Splitter::add(const Step* step, Assumptions conditions, std::vector<int> options) {
  Constraint constraint{step, {}, std::move(options)};
  for (const Assumption assumption : conditions) {
    constraint.conditions.push_back(literal_for(assumption));
    case_of(constraint.conditions.back()).is_condition = true;
  }
  solver_.add_clause(constraint.sat_clause());
  constraints_.push_back(std::move(constraint));
}

void Splitter::watch(ActiveClause& clause) {
  for (const Assumption assumption : clause.step->clause.assumptions)
    case_of(literal_for(assumption)).dependents.push_back(&clause);
}

void Splitter::suspend(const Candidate& candidate, Assumptions borrowed) {
  const std::size_t slot = suspended_.size();
  for (const Assumption assumption : borrowed) {
    if (candidate.assumes(assumption)) continue;
    std::vector<std::size_t>& waiting = case_of(literal_for(assumption)).suspended;
    if (waiting.empty() || waiting.back() != slot) waiting.push_back(slot);
    if (suspended_.size() == slot) suspended_.emplace_back(candidate);
  }
}

bool Splitter::hold(Assumptions assumptions) {
  return std::ranges::all_of(assumptions, [&](Assumption assumption) {
    return case_of(literal_for(assumption)).is_chosen;
  });
}

bool Splitter::is_met(const Constraint& constraint) {
  const auto is_chosen = [&](int literal) { return case_of(literal).is_chosen; };
  return !std::ranges::all_of(constraint.conditions, is_chosen) ||
         std::ranges::any_of(constraint.options, is_chosen);
}

void Splitter::take(int literal) {
  Case& option = case_of(literal);
  option.is_chosen = true;
  chosen_.push_back(literal);
  solver_.prefer(literal, true);
  arrivals_.emplace_back(option.clause, option.pedigree);
}

void Splitter::drop(int literal) {
  Case& option = case_of(literal);
  workshop_.meter.tick(10 + 2 * (option.dependents.size() + option.suspended.size()));
  option.is_chosen = false;
  solver_.prefer(literal, false);
  for (ActiveClause* clause : std::exchange(option.dependents, {})) clause->retired = true;
  for (const std::size_t slot : std::exchange(option.suspended, {})) {
    if (const std::optional<Candidate> candidate = std::exchange(suspended_[slot], std::nullopt))
      arrivals_.push_back(*candidate);
  }
}

const Step* Splitter::choose() {
  const Work start = workshop_.meter.work();
  const SatSolver::Answer answer = solver_.solve();
  if (answer == SatSolver::Answer::kUnfinished) return nullptr;
  if (answer == SatSolver::Answer::kUnsatisfiable) return refute();
  needs_new_choice_ = has_conflict_ = false;
  // Hints end the solver's hold on its model.
  std::vector<bool> values(names_.size() + 1);
  for (std::size_t variable = 1; variable < values.size(); ++variable)
    values[variable] = solver_.is_true(static_cast<int>(variable));
  const auto is_true = [&](int literal) { return values[std::abs(literal)] == (literal > 0); };
  std::erase_if(chosen_, [&](int literal) {
    if (!is_true(literal)) drop(literal);
    return !is_true(literal);
  });
  // Of the model's components, only those are taken that some constraint needs.
  for (std::size_t before = ~chosen_.size(); before != chosen_.size();) {
    before = chosen_.size();
    workshop_.meter.tick(2 * constraints_.size());
    for (const Constraint& constraint : constraints_) {
      if (!is_met(constraint)) take(*std::ranges::find_if(constraint.options, is_true));
    }
  }
  last_choice_ = workshop_.meter.work();
  cost_of_choice_ = last_choice_ - start;
  return nullptr;
}

const Step* Splitter::refute() {
  workshop_.meter.allow(kUnlimitedWork);
  std::vector<std::vector<int>> clauses;
  for (const Constraint& constraint : constraints_) clauses.push_back(constraint.sat_clause());
  std::vector<Premise> core;
  for (const std::size_t position : unsatisfiable_core(workshop_.meter, clauses))
    core.push_back({constraints_[position].step});
  return workshop_.recorder.derive(Rule::kPropositionalRefutation, {}, core);
}

std::size_t Splitter::bytes() const {
  constexpr std::size_t kBytesPerName = 500;
  constexpr std::size_t kBytesPerConstraint = 250;
  return names_.size() * kBytesPerName + constraints_.size() * kBytesPerConstraint +
         suspended_.capacity() * 2 * sizeof(Candidate) + variables_.size() * sizeof(int);
}

}  // namespace pride
