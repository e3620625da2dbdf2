#include "core/calculus/subsumption_index.hpp"

#include <utility>

namespace pride {
namespace {

int rigid_size(Term term) {
  return term->is_flex() || term->is_lambda()
             ? 0
             : static_cast<int>(term->size) - term->variable_occurrences;
}

const Literal& most_telling(Literals literals) {
  return *std::ranges::max_element(literals, {}, [](const Literal& literal) {
    return 2 * (rigid_size(literal.left) + rigid_size(literal.right)) + (literal.positive ? 1 : 0);
  });
}

}  // namespace

void SubsumptionIndex::add(const OrderedClause& clause) {
  const Entry entry{&clause, ClauseOutline(clause.literals()),
                    static_cast<std::uint32_t>(last_query_.size())};
  last_query_.push_back(0);
  if (clause.literals().size() > 1) {
    const Literal& key = most_telling(clause.literals());
    subsumers_.insert(std::array{key.left, key.right}, entry);
  }
  for (const Literal& literal : clause.literals()) {
    sides_.insert(literal.left, entry);
    if (!literal.is_atom()) sides_.insert(literal.right, entry);
  }
}

bool SubsumptionIndex::is_first_visit(const Entry& entry) {
  return std::exchange(last_query_[entry.number], query_) != query_;
}

Effect SubsumptionIndex::simplify(Draft& draft) {
  if (draft.literals.size() < 2) return Effect::kNone;
  ++query_;
  const ClauseOutline outline(draft.literals);
  const auto simplifies = [&](const Entry& entry) {
    meter_.tick();
    if (!entry.outline.may_simplify(outline) || !is_first_visit(entry) ||
        !test_.simplifies(entry.clause->step->clause, draft.literals)) {
      return false;
    }
    draft.cite(entry.clause->step, test_.matcher().values(), test_.matcher().type_values());
    return true;
  };
  const bool found = std::ranges::any_of(draft.literals, [&](const Literal& literal) {
    return subsumers_.find(std::array{literal.left, literal.right}, simplifies) ||
           (!literal.is_atom() &&
            subsumers_.find(std::array{literal.right, literal.left}, simplifies));
  });
  if (!found) return Effect::kNone;
  if (test_.cut() == SubsumptionTest::kNone) return Effect::kRedundant;
  draft.erase(test_.cut());
  draft.conclude(Rule::kSubsumptionResolution);
  return Effect::kChanged;
}

void SubsumptionIndex::find_victims(const OrderedClause& clause,
                                    std::vector<const OrderedClause*>& victims) {
  ++query_;
  const ClauseOutline outline(clause.literals());
  const Literal& key = most_telling(clause.literals());
  Term side = key.side(!key.is_atom() && rigid_size(key.right) > rigid_size(key.left));
  sides_.find(side, Retrieval::kInstances, [&](Term, std::span<const Entry> entries) {
    for (const Entry& entry : entries) {
      if (outline.may_simplify(entry.outline) && is_first_visit(entry) &&
          test_.simplifies(clause.step->clause, entry.clause->literals())) {
        victims.push_back(entry.clause);
      }
    }
  });
}

}  // namespace pride
