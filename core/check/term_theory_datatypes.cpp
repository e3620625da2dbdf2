// The formulas that hold of finite terms.
#include "core/check/term_evaluator.hpp"
#include "core/check/term_theory.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"
#include "core/text/source.hpp"

namespace pride::check {
namespace {

void add_disjuncts(Term formula, std::vector<Term>& disjuncts) {
  if (!formula->is(logic::kOr, 2)) return disjuncts.push_back(formula);
  for (Term operand : formula->args()) add_disjuncts(operand, disjuncts);
}

// Of `a ⇒ b ∧ c ⇒ d`, the conclusion. The premises are appended.
Term conclusion_of(TermBank& bank, Term formula, std::vector<Term>& premises,
                   std::uint32_t& fresh) {
  while (true) {
    for (; formula->is(logic::kForall, 1); ++fresh)
      formula = bank.apply(formula->arg(0), bank.variable(fresh, formula->type_args()[0]));
    if (!formula->is(logic::kImplies, 2)) return formula;
    add_conjuncts(formula->arg(0), premises);
    formula = formula->arg(1);
  }
}

bool has_function(Type type) {
  return type->is_function() || std::ranges::any_of(type->args, has_function);
}

bool is_field_of(Term construction, Term variable) {
  return std::ranges::count(construction->args(), variable) > 0;
}

}  // namespace

// Each case must conclude the property of a construction from nothing but the property of its
// fields.
bool TermTheory::add_induction(Term formula) {
  std::uint32_t fresh = formula->variable_limit;
  std::vector<Term> cases;
  Term conclusion = conclusion_of(bank_, formula, cases, fresh);
  if (!conclusion->is_flex() || conclusion->arity != 1 || !conclusion->arg(0)->is_variable())
    return false;
  const auto is_property = [&](Term atom) { return atom->head == conclusion->head; };
  std::vector<Term> constructions;
  for (Term one : cases) {
    const std::uint32_t own = fresh;
    std::vector<Term> hypotheses;
    Term claim = conclusion_of(bank_, one, hypotheses, fresh);
    if (!is_property(claim)) return false;
    Term construction = constructions.emplace_back(claim->arg(0));
    const auto is_own = [&](Term field) { return field->index() >= own; };
    const auto is_about_field = [&](Term hypothesis) {
      return is_property(hypothesis) && is_field_of(construction, hypothesis->arg(0));
    };
    if (!are_distinct_variables(construction->args()) ||
        !std::ranges::all_of(construction->args(), is_own) ||
        !std::ranges::all_of(hypotheses, is_about_field))
      return false;
  }
  return add_datatype(conclusion->arg(0)->type, constructions);
}

// `X = c₁ (s₁ X) … ∨ X = c₂ …`
bool TermTheory::add_cases(Term formula) {
  std::vector<Term> cases;
  add_disjuncts(formula, cases);
  if (!std::ranges::all_of(cases, is_equation)) return false;
  Term subject = cases[0]->arg(cases[0]->arg(0)->is_variable() ? 0 : 1);
  if (!subject->is_variable()) return false;
  const auto selects = [&](Term field) {
    return field->has_symbol_head() && field->arity == 1 && field->arg(0) == subject &&
           !is_construction(field);
  };
  std::vector<Term> written;
  std::vector<Term> constructions;
  for (Term one : cases) {
    Term construction = written.emplace_back(one->arg(one->arg(0) == subject ? 1 : 0));
    if (!is_field_of(one, subject) || !construction->has_symbol_head() ||
        !std::ranges::all_of(construction->args(), selects))
      return false;
    std::vector<Term> fields;
    for (Term field : construction->args())
      fields.push_back(bank_.variable(fields.size(), field->type));
    constructions.push_back(bank_.with_args(construction, fields));
  }
  if (!add_datatype(subject->type, constructions)) return false;
  cases_.insert(cases_.end(), written.begin(), written.end());
  return true;
}

// A second description of a type must name the same constructors.
bool TermTheory::add_datatype(Type type, const std::vector<Term>& constructions) {
  const Signature& signature = bank_.signature();
  const std::set<Type> parameters(type->args.begin(), type->args.end());
  if (type->is_variable || parameters.size() != type->args.size() ||
      !std::ranges::all_of(parameters, &TypeNode::is_variable) || constructions.empty() ||
      (!is_open_sort(type) && !datatypes_.contains(type->index)) ||
      (type->is(constructor::kIndividual) && has_distinct_objects(signature)))
    return false;
  std::set<SymbolId> heads;
  for (Term construction : constructions) {
    if (!construction->has_symbol_head() || !heads.insert(construction->index()).second)
      return false;
    const Symbol& symbol = signature.symbol(construction->index());
    const Types type_args = construction->type_args();
    if (symbol.origin != Origin::kInput || symbol.type->arity != construction->arity ||
        !symbol.type->result()->is(type->index) ||
        !std::ranges::is_permutation(type_args, type->args) ||
        std::ranges::any_of(construction->args(), has_function, &TermNode::type))
      return false;
  }
  const auto [known, is_new] = datatypes_.emplace(type->index, constructions);
  if (is_new) constructors_.insert(heads.begin(), heads.end());
  return known->second.size() == heads.size() &&
         std::ranges::all_of(known->second, [&](Term old) { return heads.contains(old->index()); });
}

// `¬ exceeds(X, height(X))`. Datatypes are all known by now.
bool TermTheory::add_height(Term formula) {
  if (!is_negation(formula) || formula->arg(0)->arity != 2) return false;
  Term exceeds = formula->arg(0);
  Term height = exceeds->arg(1);
  const auto is_unused = [&](Term call) {
    if (!call->has_symbol_head() || call->type->is_function()) return false;
    const Symbol& symbol = bank_.signature().symbol(call->index());
    return symbol.origin == Origin::kInput && symbol.type->arity == call->arity &&
           !constructors_.contains(call->index()) && !exceeds_.contains(call->index()) &&
           !heights_.contains(call->index());
  };
  if (!is_unused(exceeds) || !is_unused(height) || height->arity != 1 ||
      !height->arg(0)->is_variable() || height->arg(0) != exceeds->arg(0) ||
      constructions_of(height->arg(0)->type).empty())
    return false;
  Type declared = bank_.signature().symbol(exceeds->index()).type->range()->domain();
  if (!is_open_sort(height->type) || !height->type->args.empty() || declared != height->type ||
      bank_.signature().symbol(height->index()).type->result() != declared)
    return false;
  exceeds_.insert(exceeds->index());
  heights_.insert(height->index());
  return true;
}

bool TermTheory::is_law(Term formula) const {
  if (formula->is(logic::kAnd, 2))
    return std::ranges::all_of(formula->args(), [&](Term part) { return is_law(part); });
  return says_constructors_are_free(formula) || says_constructions_are_higher(formula);
}

// `c … ≠ d …`, or `c x̄ = c ȳ ⇒ xᵢ = yᵢ ∧ …`
bool TermTheory::says_constructors_are_free(Term formula) const {
  if (!is_negation(formula) && !formula->is(logic::kImplies, 2)) return false;
  Term same = formula->arg(0);
  if (!is_equation(same) || !is_construction(same->arg(0)) || !is_construction(same->arg(1)))
    return false;
  if (same->arg(0)->head != same->arg(1)->head) return true;
  if (is_negation(formula)) return false;
  std::vector<Term> consequences;
  add_conjuncts(formula->arg(1), consequences);
  return std::ranges::all_of(consequences, [&](Term consequence) {
    for (std::size_t i = 0; i < same->arg(0)->arity; ++i) {
      Term one = same->arg(0)->arg(i);
      Term other = same->arg(1)->arg(i);
      if (consequence == equation(bank_, one, other) || consequence == equation(bank_, other, one))
        return true;
    }
    return false;
  });
}

// `exceeds(c … x …, height(x))`, or `exceeds(x, h) ⇒ exceeds(c … x …, h)`
bool TermTheory::says_constructions_are_higher(Term formula) const {
  const auto is_comparison = [&](Term atom) {
    return atom->has_symbol_head() && exceeds_.contains(atom->index());
  };
  const bool is_implication = formula->is(logic::kImplies, 2);
  Term claim = is_implication ? formula->arg(1) : formula;
  if (!is_comparison(claim) || !is_construction(claim->arg(0))) return false;
  Term lower = is_implication ? formula->arg(0) : claim->arg(1);
  const bool is_measure = is_implication
                              ? is_comparison(lower) && lower->arg(1) == claim->arg(1)
                              : lower->has_symbol_head() && heights_.contains(lower->index());
  return is_measure && is_field_of(claim->arg(0), lower->arg(0));
}

std::string TermTheory::doubt_about_datatypes() const {
  const Signature& signature = bank_.signature();
  TermEvaluator evaluator(*this, bank_, TermEvaluator::Unfolding::kSelectors);
  for (Term written : cases_) {
    std::vector<Term> fields;
    for (Term field : written->args()) fields.push_back(bank_.variable(fields.size(), field->type));
    Term construction = bank_.with_args(written, fields);
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (evaluator.evaluate(bank_.with_args(written->arg(i), {&construction, 1})) != fields[i])
        return mention(signature.symbol(written->arg(i)->index()).name) +
               " is not defined as a selector";
    }
  }
  std::set<ConstructorId> inhabited;
  const auto has_value = [&](const auto& self, Type type) -> bool {
    const std::span<const Term> constructions = constructions_of(type);
    if (std::ranges::count(constructions, 0, &TermNode::arity) > 0) return true;
    return (constructions.empty() || inhabited.contains(type->index)) &&
           std::ranges::all_of(type->args, [&](Type arg) { return self(self, arg); });
  };
  const auto can_be_built = [&](Term construction) {
    return std::ranges::all_of(construction->args(),
                               [&](Term field) { return has_value(has_value, field->type); });
  };
  for (std::size_t round = 0; round < datatypes_.size(); ++round) {
    for (const auto& [id, constructions] : datatypes_) {
      bank_.meter().tick(constructions.size());
      if (std::ranges::any_of(constructions, can_be_built)) inhabited.insert(id);
    }
  }
  for (const auto& [id, constructions] : datatypes_) {
    if (!inhabited.contains(id))
      return mention(signature.constructor(id).name) + " may have no finite value";
  }
  return "";
}

bool TermTheory::is_open_sort(Type type) const {
  return !type->is_variable && !datatypes_.contains(type->index) &&
         (type->is(constructor::kIndividual) ||
          !is_built_in(bank_.signature().constructor(type->index).origin));
}

std::span<const Term> TermTheory::constructions_of(Type type) const {
  const auto datatype = type->is_variable ? datatypes_.end() : datatypes_.find(type->index);
  return datatype == datatypes_.end() ? std::span<const Term>() : datatype->second;
}

}  // namespace pride::check
