#include "core/calculus/rewriting.hpp"

#include "core/term/variables.hpp"

namespace pride {
namespace {

bool is_unit_equation(Literals literals) {
  return literals.size() == 1 && literals[0].positive && !literals[0].is_atom();
}

bool has_variables_of(TermBank& bank, Term left, Term right) {
  const FreeVariables known(bank, left);
  const FreeVariables needed(bank, right);
  const auto includes = [](const auto& all, const auto& some) {
    return std::ranges::all_of(
        some, [&](auto item) { return std::ranges::find(all, item) != all.end(); });
  };
  return includes(known.terms(), needed.terms()) && includes(known.types(), needed.types());
}

}  // namespace

std::vector<RewriteRule> Rewriter::rules_of(const OrderedClause& clause) {
  std::vector<RewriteRule> rules;
  if (clause.literals().size() != 1) return rules;
  const auto [left, right, positive] = clause.literals()[0];
  if (right->is_true()) {
    if (!left->is_flex()) rules.push_back({&clause, left, bank_.truth_value(positive), true});
    return rules;
  }
  if (!positive) return rules;
  const auto consider = [&](Term from, Term to) {
    if (from->is_flex() || order_.greater(to, from) || !has_variables_of(bank_, from, to)) return;
    rules.push_back({&clause, from, to,
                     from->is_first_order() && to->is_first_order() && order_.greater(from, to)});
  };
  consider(left, right);
  // Commutativity is its own converse.
  matcher_.start(clause.step->clause);
  if (!matcher_.match(clause.literals()[0], clause.literals()[0], true)) consider(right, left);
  return rules;
}

void Rewriter::add(const RewriteRule& rule) {
  rules_.insert({&rule.left, 1}, rule);
  stamp_of_last_rule_ = ++stamp_;
}

bool Rewriter::normalise(Draft& draft) {
  if (stamp_of_last_rule_ == 0) return false;
  draft_ = &draft;
  bool changed = false;
  for (Literal& literal : draft.literals) {
    Term left = literal.left;
    Term right = literal.right;
    if (is_unit_equation(draft.literals)) {
      left = normalise_side_of_unit(left, right);
      right = normalise_side_of_unit(right, left);
    } else {
      left = normalise(left);
      right = normalise(right);
    }
    if (left == literal.left && right == literal.right) continue;
    literal = literal_of(bank_, left, right, literal.positive);
    changed = true;
    if (literal.positive && literal.left == literal.right) break;
  }
  if (changed) draft.conclude(Rule::kRewrite);
  return changed;
}

bool Rewriter::applies(const RewriteRule& rule, Term term, Literals literals) {
  Term other_side = nullptr;
  if (is_unit_equation(literals) && term == literals[0].left) other_side = literals[0].right;
  if (is_unit_equation(literals) && term == literals[0].right) other_side = literals[0].left;
  return result_of(rule, term, other_side) != nullptr;
}

Term Rewriter::normalise(Term term) {
  if (term->is_variable() || term->is_true()) return term;
  TermNode::Cache& cache = term->cache;
  if (cache.rewrite_stamp >= stamp_of_last_rule_) {
    if (cache.normal_form == term->id) return term;
    if (cache.rewrite_stamp == stamp_ && !draft_->is_recorded())
      return bank_.by_id(cache.normal_form);
  }
  bank_.meter().tick(2);
  const std::size_t borrowed = draft_->borrowed().size();
  Term current = normalise_arguments(term);
  const auto is_known_irreducible = [&](Term candidate) {
    return candidate->cache.rewrite_stamp >= stamp_of_last_rule_ &&
           candidate->cache.normal_form == candidate->id;
  };
  while (!is_known_irreducible(current)) {
    Term next = rewrite_top(current, nullptr);
    if (next == nullptr) {
      current->cache.rewrite_stamp = stamp_;
      current->cache.normal_form = current->id;
    } else {
      current = is_known_irreducible(next) ? next : normalise_arguments(next);
    }
  }
  // A normal form that rests on assumptions is not the term's to remember.
  if (draft_->borrowed().size() == borrowed) {
    cache.rewrite_stamp = stamp_;
    cache.normal_form = current->id;
  }
  return current;
}

Term Rewriter::normalise_arguments(Term term) {
  return bank_.map_args(term, [&](Term arg) { return normalise(arg); });
}

Term Rewriter::normalise_side_of_unit(Term side, Term other_side) {
  while (true) {
    if (side->cache.rewrite_stamp >= stamp_of_last_rule_ && side->cache.normal_form == side->id)
      return side;
    side = normalise_arguments(side);
    Term next = rewrite_top(side, other_side);
    if (next == nullptr) return side;
    side = next;
  }
}

Term Rewriter::rewrite_top(Term term, Term other_side) {
  if (term->is_flex()) return nullptr;
  Term result = nullptr;
  rules_.find({&term, 1}, [&](const RewriteRule& rule) {
    result = result_of(rule, term, other_side);
    if (result != nullptr)
      draft_->cite(rule.clause->step, matcher_.values(), matcher_.type_values());
    return result != nullptr;
  });
  return result == nullptr && term->has_symbol_head() && term->annotation != nullptr
             ? rewrite_head(term)
             : result;
}

// A polymorphic symbol can have more arguments than its equations mention.
Term Rewriter::rewrite_head(Term term) {
  const std::size_t declared = bank_.signature().symbol(term->index()).type->arity;
  if (term->arity <= declared) return nullptr;
  Term head = rewrite_top(bank_.prefix(term, declared), nullptr);
  return head == nullptr ? nullptr : bank_.apply(head, term->args().subspan(declared));
}

Term Rewriter::result_of(const RewriteRule& rule, Term term, Term other_side) {
  matcher_.start(rule.clause->step->clause);
  if (!matcher_.match(rule.left, term)) return nullptr;
  Term result = matcher_.instantiate(rule.right);
  if (!rule.always_decreases && !order_.greater(term, result)) return nullptr;
  // Completeness forbids only this: rewriting a unit's own side with an equation that is neither
  // more general nor smaller (Duarte and Korovin's encompassment demodulation).
  if (other_side != nullptr && other_side != result && matcher_.is_renaming() &&
      !order_.greater(other_side, result))
    return nullptr;
  return result;
}

}  // namespace pride
