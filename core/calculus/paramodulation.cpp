#include "core/calculus/paramodulation.hpp"

#include "core/term/subterms.hpp"

namespace pride {
namespace {

struct Targets {
  TermBank& bank;
  const Reach& reach;
  FunctionRef<void(Term)> visit;

  void add(Term term, bool is_side) const {
    if (term->is_variable() || term->is_truth_value()) return;
    bank.meter().tick();
    if (term->is_closed() && (!term->is_flex() || is_side || reach.applied_variables)) visit(term);
    if (term->is_lambda() ? !reach.below_binders : term->is_flex() && !reach.below_variables)
      return;
    if (term->has_symbol_head() && term->index() >= logic::kBuiltIn) add_heads(term);
    for (Term arg : term->args()) add(arg, false);
  }

  // Without the option, applying equations to variables does the same work, except for a
  // polymorphic symbol whose result has turned out to be a function.
  void add_heads(Term term) const {
    if (!reach.heads && term->annotation == nullptr) return;
    const std::size_t declared = bank.signature().symbol(term->index()).type->arity;
    for (std::size_t arguments = reach.heads ? 0 : declared; arguments < term->arity; ++arguments) {
      Term head = bank.prefix(term, arguments);
      if (head->is_closed()) visit(head);
    }
  }
};

// Instantiates and replaces in one pass, where no reduction can come between.
Term instantiate_replacing(TermBank& bank, Substitution& substitution, Term term, Term old,
                           Term replacement) {
  if (term == old) return replacement;
  if (term->size <= old->size || (old->variable_mask & ~term->variable_mask) != 0)
    return substitution.apply(term, kIntoBank);
  TermBuffer args(term->arity);
  for (std::size_t i = 0; i < term->arity; ++i)
    args[i] = instantiate_replacing(bank, substitution, term->arg(i), old, replacement);
  TypeSubstitution& types = substitution.types();
  return bank.spine(term->head, types.apply(term->annotation, kIntoBank),
                    types.apply(term->type, kIntoBank), args.terms());
}

bool is_resolution(const Overlap& overlap) {
  return overlap.from.literal().is_atom() && overlap.into.literal().is_atom() &&
         !overlap.into.literal().positive && overlap.subterm == overlap.into.term();
}

void build(const Inference& inference, const Overlap& overlap, std::vector<Literal>& conclusion) {
  TermBank& bank = inference.workshop.bank;
  Substitution& substitution = inference.unifier.substitution();
  const auto& [from, into, subterm] = overlap;
  if (is_resolution(overlap)) {
    inference.add_rest(into.clause->step, into.position, kIntoBank, conclusion);
  } else {
    Term replacement = substitution.apply(from.other(), kFromBank);
    const auto rewritten = [&](Term side) {
      if (side->is_first_order() && !subterm->type->is_function()) {
        return instantiate_replacing(bank, substitution, side, subterm, replacement);
      }
      Term instance = substitution.apply(side, kIntoBank);
      return replace(bank, instance, substitution.apply(subterm, kIntoBank), replacement);
    };
    for (const Literal& literal : into.clause->literals()) {
      Term left = rewritten(literal.left);
      conclusion.push_back(literal_of(bank, left,
                                      literal.is_atom() ? literal.right : rewritten(literal.right),
                                      literal.positive));
    }
  }
  inference.add_rest(from.clause->step, from.position, kFromBank, conclusion);
  inference.unifier.add_constraints({from.term(), kFromBank}, {subterm, kIntoBank}, conclusion);
}

}  // namespace

void for_each_target(TermBank& bank, Term side, const Reach& reach, FunctionRef<void(Term)> visit) {
  // A variable as an atom is a proposition to resolve on.
  if (side->is_variable() && side->type->is_bool()) return visit(side);
  Targets{bank, reach, visit}.add(side, true);
}

bool paramodulate(const Inference& inference, const Overlap& overlap,
                  std::vector<Literal>& conclusion) {
  if (!inference.stays_open(overlap.from, kFromBank) ||
      !inference.stays_open(overlap.into, kIntoBank))
    return false;
  build(inference, overlap, conclusion);
  return true;
}

const Step* record_paramodulation(const Inference& inference, const Overlap& overlap,
                                  std::size_t solution) {
  const Step* step = nullptr;
  inference.unifier.unify({overlap.from.term(), kFromBank}, {overlap.subterm, kIntoBank}, [&] {
    if (solution-- > 0) return true;
    std::vector<Literal> conclusion;
    build(inference, overlap, conclusion);
    const std::array premises{inference.premise(overlap.into.clause->step, kIntoBank),
                              inference.premise(overlap.from.clause->step, kFromBank)};
    step = inference.workshop.recorder.derive(
        is_resolution(overlap) ? Rule::kResolution : Rule::kParamodulation, conclusion, premises,
        inference.unifier.substitution().apply(overlap.subterm, kIntoBank));
    return false;
  });
  return step;
}

}  // namespace pride
