#include "core/calculus/factoring.hpp"

#include "core/term/formula.hpp"

namespace pride {
namespace {

constexpr VariableBank kBank = VariableBank::kLeft;

// `site` goes, and the literal that reads `partner = partner_other` stays.
void merge(const Inference& inference, const Site& site, Term partner, Term partner_other,
           Steps& conclusions) {
  if (site.term()->has_symbol_head() && partner->has_symbol_head() &&
      site.term()->head != partner->head)
    return;
  inference.unifier.unify({site.term(), kBank}, {partner, kBank}, [&] {
    if (!inference.stays_open(site, kBank)) return true;
    std::vector<Literal> literals;
    inference.add_rest(site.clause->step, site.position, kBank, literals);
    if (site.other() != partner_other)
      literals.push_back(inference.instance({site.other(), partner_other, false}, kBank));
    inference.unifier.add_constraints({site.term(), kBank}, {partner, kBank}, literals);
    conclusions.push_back(inference.workshop.recorder.derive(
        Rule::kFactoring, literals, {inference.premise(site.clause->step, kBank)}));
    return true;
  });
}

void factor_at(const Inference& inference, const Site& site, bool across_signs,
               Steps& conclusions) {
  TermBank& bank = inference.workshop.bank;
  const Literal& literal = site.literal();
  const bool is_flex_atom = literal.is_atom() && literal.left->is_flex();
  // Ordered superposition is complete without factoring negative literals.
  if (!literal.positive && !is_flex_atom && inference.order != nullptr) return;
  const Literals literals = site.clause->literals();
  bank.meter().tick(literals.size());
  for (std::size_t i = 0; i < literals.size(); ++i) {
    const Literal& partner = literals[i];
    if (i == site.position) continue;
    if (is_flex_atom && (partner.positive == literal.positive || across_signs)) {
      merge(inference, site, formula_of(bank, literal.positive ? partner : partner.negated()),
            bank.truth(), conclusions);
    } else if (partner.positive == literal.positive && partner.is_atom() == literal.is_atom()) {
      const bool done_from_partner =
          literal.is_atom() && i < site.position && site.clause->marks[i].eligible;
      if (!done_from_partner) merge(inference, site, partner.left, partner.right, conclusions);
      if (!partner.is_atom()) merge(inference, site, partner.right, partner.left, conclusions);
    }
  }
}

}  // namespace

void factor(const Inference& inference, const OrderedClause& clause, bool across_signs,
            Steps& conclusions) {
  for (std::uint32_t i = 0; i < clause.marks.size(); ++i) {
    for (const bool right : {false, true}) {
      if (clause.is_open(i, right))
        factor_at(inference, {&clause, i, right}, across_signs, conclusions);
    }
  }
}

}  // namespace pride
