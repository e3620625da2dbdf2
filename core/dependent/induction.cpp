// Whatever is matched, a result is the axiom with values for some of its variables, and so follows.
#include "core/dependent/induction.hpp"

#include <algorithm>
#include <unordered_set>

namespace pride::dependent {
namespace {

using Kind = FullTypeNode::Kind;
using Variable = Universal::Variable;

// Each one is a few large clauses more for every agent.
constexpr std::size_t kMostInstances = 8;

// Matches the type that a relation is about with that of a variable, without regard to indices that
// clash. It is enough that the erased types agree.
struct Match {
  bool of_types(FullType pattern, FullType type) {
    if (pattern->kind == Kind::kVariable) return types.try_emplace(pattern->name, type).second;
    if (pattern->is_function() || type->kind != pattern->kind || type->name != pattern->name)
      return false;
    return std::ranges::equal(pattern->arguments, type->arguments,
                              [&](const Argument& part, const Argument& other) {
                                return part.term == nullptr ? of_types(part.type, other.type)
                                                            : of_terms(part.term, other.term);
                              });
  }

  bool of_terms(Syntax pattern, Syntax term) {
    if (pattern->form == Form::kVariable) {
      const auto found = terms.find(pattern->text);
      if (found != terms.end()) found->second = term;
      return found != terms.end();
    }
    // The operands of anything else could be of other types.
    Syntax head = pattern->form == Form::kApply ? pattern->child(0) : pattern;
    return head->form == Form::kWord && !head->text.starts_with('$') &&
           pattern->form == term->form && pattern->text == term->text &&
           std::ranges::equal(pattern->children(), term->children(),
                              [&](Syntax part, Syntax other) { return of_terms(part, other); });
  }

  std::unordered_map<std::string_view, FullType> types;
  Replacements terms;  // starts with null for each variable of the pattern
};

class Instantiator {
 public:
  Instantiator(Builder& builder, Erasure& erasure, const Universals& universals)
      : builder_(builder), erasure_(erasure), universals_(universals) {}

  // Whether it starts by quantifying over the relations on a dependent type.
  bool take_axiom(Syntax axiom) {
    for (; universals_.contains(axiom); axiom = axiom->body()) {
      binders_.insert(binders_.end(), axiom->variables().begin(), axiom->variables().end());
      body_ = axiom->body();
      for (const Variable& variable : universals_.at(axiom).variables) {
        if (take_relation(variable)) return true;
        fixed_.push_back(variable);
      }
    }
    return false;
  }

  // `claim` stands positively in the conjecture.
  void visit(Syntax claim) {
    builder_.tick();
    if (claim->form == Form::kImplies && claim->arity > 0) visit(claim->child(1));
    if (claim->form == Form::kAnd) {
      for (Syntax conjunct : claim->children()) visit(conjunct);
    }
    const auto found = universals_.find(claim);
    if (found == universals_.end()) return;
    scope_.insert(scope_.end(), claim->variables().begin(), claim->variables().end());
    visit(found->second.body);
    for (const Variable& element : found->second.variables) {
      induct_on(element, found->second);
    }
    scope_.resize(scope_.size() - claim->variables().size());
  }

  std::vector<Syntax>& instances() { return instances_; }

 private:
  bool take_relation(const Variable& variable) {
    relation_ = variable.name;
    parameters_.clear();
    FullType type = variable.type;
    for (; type->is_function(); type = type->range)
      parameters_.push_back({type->name, type->domain});
    return type->name == "$o" && !parameters_.empty() &&
           !parameters_.back().type->arguments.empty();
  }

  void induct_on(const Variable& element, const Universal& claim) {
    Match match;
    for (const std::vector<Variable>* variables : {&fixed_, &parameters_}) {
      for (const auto& [name, type] : *variables) {
        if (!type->is_universe()) match.terms[name] = nullptr;
      }
    }
    if (!match.of_types(parameters_.back().type, element.type) ||
        builder_.mentions_universe(claim.body))
      return;
    Erasure::Substitution values;
    for (const auto& [name, type] : fixed_) {
      if (type->is_universe() && !match.types.contains(name)) return;
      if (type->is_universe()) erasure_.assign(values, name, {match.types[name]});
      if (!type->is_universe() && match.terms[name] != nullptr)
        values.terms[name] = match.terms[name];
    }
    std::vector<Syntax> parameters;
    for (const Variable& parameter : parameters_) {
      Syntax index = match.terms[parameter.name];
      const std::string_view name = &parameter == &parameters_.back() ? element.name
                                    : index != nullptr && index->form == Form::kVariable
                                        ? index->text
                                        : builder_.fresh("X");
      Syntax type = builder_.replace(erasure_.erased(parameter.type), values.terms);
      parameters.push_back(builder_.typed_variable(name, type));
    }
    add_instance(values.terms, builder_.bind(Form::kLambda, parameters, claim.body));
    if (Syntax general = generalised(claim, match, element); general != claim.body)
      add_instance(values.terms, builder_.bind(Form::kLambda, parameters, general));
  }

  // For all values of the variables that the element's type does not speak of.
  Syntax generalised(const Universal& claim, const Match& match, const Variable& element) {
    std::unordered_set<std::string_view> kept{element.name};
    for (const auto& [name, index] : match.terms) {
      if (index != nullptr) kept.insert(index->text);
    }
    std::vector<Syntax> binders;
    Syntax guards = nullptr;
    for (const auto& [name, type] : claim.variables) {
      if (type->is_universe() || kept.contains(name)) continue;
      erasure_.add_binders(name, type, binders);
      guards = builder_.both(guards, erasure_.guard(type, builder_.variable(name)));
    }
    return builder_.bind(Form::kForall, std::move(binders), builder_.implies(guards, claim.body));
  }

  void add_instance(Replacements values, Syntax property) {
    if (instances_.size() == kMostInstances) return;
    values[relation_] = property;
    std::vector<Syntax> others = binders_;
    std::erase_if(others, [&](Syntax binder) { return values.contains(binder->text); });
    Syntax instance =
        builder_.replace(builder_.bind(Form::kForall, std::move(others), body_), values);
    instances_.push_back(builder_.bind(Form::kForall, scope_, instance));
  }

  Builder& builder_;
  Erasure& erasure_;
  const Universals& universals_;

  // The axiom.
  std::vector<Syntax> binders_;
  Syntax body_ = nullptr;
  std::vector<Variable> fixed_;  // the variables before the relation
  std::string_view relation_;
  std::vector<Variable> parameters_;

  std::vector<Syntax> scope_;  // the conjecture's variables around the current claim
  std::vector<Syntax> instances_;
};

}  // namespace

std::vector<Syntax> induction_instances(Builder& builder, Erasure& erasure,
                                        const Universals& universals, Syntax axiom,
                                        Syntax conjecture) {
  Instantiator instantiator(builder, erasure, universals);
  if (instantiator.take_axiom(axiom)) instantiator.visit(conjecture);
  return std::move(instantiator.instances());
}

}  // namespace pride::dependent
