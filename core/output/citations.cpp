#include "core/output/citations.hpp"

#include "core/term/variables.hpp"

namespace pride {
namespace {

template <class Value>
Value value_at(std::span<const Value> values, std::size_t index) {
  return index < values.size() ? values[index] : nullptr;
}

class Annotator {
 public:
  Annotator(TermBank& bank, ProofLine& line)
      : bank_(bank), line_(line), step_(*line.step), own_(bank, step_.literals()) {
    next_variable_ = step_.clause.variable_limit;
    for (const Premise& premise : step_.premises) {
      next_variable_ = std::max<std::uint32_t>(next_variable_, premise.step->clause.variable_limit);
      for (Term value : premise.values) {
        if (value != nullptr)
          next_variable_ = std::max<std::uint32_t>(next_variable_, value->variable_limit);
      }
    }
  }

  void cite(const Premise& premise, Citation citation) {
    const FreeVariables free(bank_, premise.step->literals());
    for (Type variable : free.types()) {
      Type value = bank_.types().substitute(variable, premise.type_values);
      note(value);
      if (value != variable) citation.type_values.emplace_back(variable->index, value);
    }
    for (Term variable : free.terms()) {
      Term unchanged = substitute(bank_, variable, {}, premise.type_values);
      Term value = value_at(premise.values, variable->index());
      // To extensionality, the variable that goes is one that a lambda binds.
      if (step_.rule == Rule::kPositiveExtensionality && !is_own(variable))
        value = bank_.bound(0, variable->type);
      value = value == nullptr ? unchanged : name_loose_indices(value, 0);
      note(value);
      if (value != unchanged) citation.values.emplace_back(variable->index(), value);
    }
    for (Term value : citation.inner_values) note(value);
    if (std::ranges::count(line_.parents, citation) == 0)
      line_.parents.push_back(std::move(citation));
  }

 private:
  bool is_own(Term variable) const { return std::ranges::count(own_.terms(), variable) > 0; }

  Term name_loose_indices(Term term, std::uint32_t depth) {
    if (term->loose <= depth) return term;
    const std::uint32_t inner_depth = term->is_lambda() ? depth + 1 : depth;
    const bool has_loose_head = term->has_bound_head() && term->index() >= depth;
    term = bank_.map_args(term, [&](Term arg) { return name_loose_indices(arg, inner_depth); });
    if (!has_loose_head) return term;
    Term index = bank_.bound(term->index() - depth, term->annotation);
    auto known = std::ranges::find(line_.loose, index, &std::pair<Term, Term>::second);
    if (known == line_.loose.end())
      known = line_.loose.insert(known, {bank_.variable(next_variable_++, index->type), index});
    return bank_.apply(known->first, term->args());
  }

  void note(Term value) {
    const FreeVariables free(bank_, value);
    for (Type variable : free.types()) note(variable);
    for (Term variable : free.terms()) {
      if (!is_own(variable) && std::ranges::count(line_.variables, variable) == 0)
        line_.variables.push_back(variable);
    }
  }

  void note(Type type) {
    if (type->is_variable && type->index >= step_.clause.type_variable_limit &&
        std::ranges::count(line_.type_variables, type) == 0)
      line_.type_variables.push_back(type);
    for (Type arg : type->args) note(arg);
  }

  TermBank& bank_;
  ProofLine& line_;
  const Step& step_;
  FreeVariables own_;
  std::uint32_t next_variable_;
};

}  // namespace

void cite_parents(TermBank& bank, ProofLine& line, std::vector<Citation> citations) {
  Annotator annotator(bank, line);
  for (std::size_t i = 0; i < citations.size(); ++i)
    annotator.cite(line.step->premises[i], std::move(citations[i]));
}

}  // namespace pride
