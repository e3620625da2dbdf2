#include "core/induction/sets.hpp"

#include "core/calculus/comprehension.hpp"
#include "core/induction/hypotheses.hpp"
#include "core/preprocess/inductive_shapes.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr std::size_t kMostCuts = 60;

bool is_set(Type type) { return type->is_function() && type->result()->is_bool(); }

template <class Item>
void add_once(std::vector<Item>& items, const Item& item) {
  if (std::ranges::count(items, item) == 0) items.push_back(item);
}

const Equation* match_closure(const Program& program, Matcher& matcher, Term call) {
  const Function* function = program.function_of(call);
  if (function == nullptr) return nullptr;
  const Equation& equation = function->equations[0];
  matcher.start(equation.step->clause);
  return is_closure(equation.right) && equation.escapes.empty() &&
                 matcher.match(equation.left, call)
             ? &equation
             : nullptr;
}

// A closure meets its own conditions.
void add_closure_laws(TermBank& bank, const Equation& definition, std::vector<Goal>& laws) {
  if (!is_closure(definition.right)) return;
  Type set = definition.right->type_args()[0];
  if (set->arity > definition.left->arity) return;
  Term closure = bank.prefix(definition.left, definition.left->arity - set->arity);
  if (closure->type != set) return;
  std::vector<Term> open;
  Term rest = bank.apply(definition.right->arg(0), closure);
  for (; rest->is(logic::kImplies, 2); rest = rest->arg(1)) open.push_back(rest->arg(0));
  if (rest != definition.left) return;
  while (!open.empty()) {
    Term condition = open.back();
    open.pop_back();
    if (condition->is(logic::kAnd, 2)) {
      open.insert(open.end(), condition->args().begin(), condition->args().end());
    } else {
      laws.push_back({literal_of(bank, condition)});
    }
  }
}

// At a constant, or for a term `g t` the step from any `x` to `g x`.
void add_cuts(TermBank& bank, Term property, Term relation, Term term, std::vector<Goal>& cuts) {
  const auto holds_at = [&](Term place, bool sign) {
    return literal_of(bank, bank.apply(property, bank.apply(relation, place)), sign);
  };
  if (term->arity == 0) cuts.push_back({holds_at(term, true)});
  if (term->arity != 1 || term->arg(0)->type != term->type) return;
  Term any = bank.variable(0, term->type);
  add_once(cuts, {holds_at(any, false), holds_at(bank.with_args(term, {&any, 1}), true)});
}

class SetGuesser {
 public:
  SetGuesser(TermBank& bank, const Goal& goal, std::size_t position, const Literal& unfolded)
      : bank_(bank),
        goal_(goal),
        position_(position),
        hypothesis_(unfolded),
        fresh_(Clause::over(goal).variable_limit),
        set_(bank_.variable(fresh_++, hypothesis_.left->type_args()[0])),
        body_(bank_.apply(hypothesis_.left->arg(0), set_)) {}

  std::vector<SetGuess> guesses() {
    Term conclusion = body_;
    while (conclusion->is(logic::kImplies, 2)) conclusion = conclusion->arg(1);
    if (!hypothesis_.positive && conclusion != body_ && conclusion->head == set_->head) {
      add_properties(conclusion->args());
    } else if (hypothesis_.positive) {
      add_fixed_points();
      const Literal wanted = literal_of(bank_, body_, false);
      Clause denial = Clause::over({&wanted, 1});
      denial.variable_limit = fresh_;
      for (Term set : comprehensions_for(bank_, denial, set_)) add(set);
    }
    return guesses_;
  }

 private:
  void add(Term set, const Goal& absorbed = {}, Terms quantified = {}) {
    add_once(guesses_,
             {position_, hypothesis_, set, absorbed, {quantified.begin(), quantified.end()}});
  }

  // The other variables of the goal stay fixed, or are quantified. A case may also need to know
  // that its point is in the closure.
  void add_properties(Terms point) {
    Goal others = goal_;
    std::erase(others, goal_[position_]);
    const auto mentions = [&](const Literal& literal, Terms parts) {
      Term formula = formula_of(bank_, literal);
      return std::ranges::any_of(parts, [&](Term part) {
        return part->is_variable() ? has_variable(formula, part->index())
                                   : occurs_in(formula, part);
      });
    };
    const auto is_about_point = [&](const Literal& literal) { return mentions(literal, point); };
    if (std::ranges::none_of(others, is_about_point)) return;
    std::vector<Term> variables = FreeVariables(bank_, others).terms();
    std::erase_if(variables, [&](Term variable) {
      return (variable->type->is_function() && variable->type != point[0]->type) ||
             has_variable(hypothesis_.left, variable->index());
    });
    for (const Terms quantified : {Terms(), Terms(variables)}) {
      Goal inside = others;
      std::erase_if(inside, [&](const Literal& literal) {
        return !is_about_point(literal) && !mentions(literal, quantified);
      });
      Term claim = for_all(bank_, quantified, formula_of(bank_, inside));
      add(abstract(bank_, claim, point), inside, quantified);
      add(bank_.lambda(set_->type->domains(), with_membership(claim, point)), inside, quantified);
    }
  }

  // Only the point at which the hypothesis ends is abstracted from it.
  Term with_membership(Term claim, Terms point) {
    std::vector<Term> anywhere;
    for (Term part : point)
      anywhere.push_back(bank_.variable(fresh_ + anywhere.size(), part->type));
    const auto moved = [&](const auto& self, Term formula) -> Term {
      if (!formula->is(logic::kImplies, 2)) return bank_.apply(set_, anywhere);
      return connect(bank_, logic::kImplies, formula->arg(0), self(self, formula->arg(1)));
    };
    Term folded = goal_[position_].left;
    Term is_member = for_all(bank_, {&set_, 1}, moved(moved, body_));
    if (folded != hypothesis_.left &&
        std::ranges::equal(point,
                           folded->args().last(std::min<std::size_t>(point.size(), folded->arity))))
      is_member = bank_.apply(bank_.prefix(folded, folded->arity - point.size()), anywhere);
    Term both = connect(bank_, logic::kAnd, is_member,
                        bank_.apply(abstract(bank_, claim, point), anywhere));
    std::vector<Term> indices(fresh_);
    for (std::size_t i = 0; i < point.size(); ++i)
      indices.push_back(bank_.bound(point.size() - 1 - i, point[i]->type));
    return substitute(bank_, both, indices);
  }

  // For `F S = S`, the intersection of the sets that include their image, and the union of those
  // that their image includes.
  void add_fixed_points() {
    std::vector<Term> point;
    for (Type domain : set_->type->domains()) point.push_back(bank_.variable(fresh_++, domain));
    Term is_member = bank_.apply(set_, point);
    Term image = nullptr;
    const auto find_image = [&](const auto& self, Term formula, Terms at) -> void {
      if (formula->is(logic::kAnd, 2)) {
        for (Term conjunct : formula->args()) self(self, conjunct, at);
      } else if (formula->is(logic::kForall, 1) && !at.empty() &&
                 formula->type_args()[0] == at[0]->type) {
        self(self, bank_.apply(formula->arg(0), at[0]), at.subspan(1));
      } else if (is_equation(formula) || formula->is(logic::kImplies, 2)) {
        for (const std::size_t side : {0, 1}) {
          if (image == nullptr &&
              formula->arg(side) == bank_.prefix(is_member, point.size() - at.size()) &&
              has_variable(formula->arg(1 - side), set_->index()))
            image = bank_.apply(formula->arg(1 - side), at);
        }
      }
    };
    find_image(find_image, body_, point);
    if (image == nullptr) return;
    const auto inclusion = [&](Term smaller, Term larger) {
      return for_all(bank_, point, connect(bank_, logic::kImplies, smaller, larger));
    };
    Term in_all = for_all(bank_, {&set_, 1},
                          connect(bank_, logic::kImplies, inclusion(image, is_member), is_member));
    Term in_some = quantify(
        bank_, logic::kExists,
        abstract(bank_, connect(bank_, logic::kAnd, inclusion(is_member, image), is_member),
                 {&set_, 1}));
    for (Term membership : {in_all, in_some}) add(abstract(bank_, membership, point));
  }

  TermBank& bank_;
  const Goal& goal_;
  std::size_t position_;
  Literal hypothesis_;
  std::uint32_t fresh_;
  Term set_;
  Term body_;
  std::vector<SetGuess> guesses_;
};

}  // namespace

std::vector<SetGuess> guess_sets(TermBank& bank, const Program& program, const Goal& goal) {
  std::vector<SetGuess> guesses;
  Matcher matcher(bank);
  for (std::size_t i = 0; i < goal.size(); ++i) {
    Literal unfolded = goal[i];
    if (const Equation* definition = match_closure(program, matcher, unfolded.left))
      unfolded.left = matcher.instantiate(definition->right);
    if (!is_quantified_hypothesis(unfolded) || !is_set(unfolded.left->type_args()[0])) continue;
    bank.meter().tick(50 * unfolded.size());
    std::ranges::move(SetGuesser(bank, goal, i, unfolded).guesses(), std::back_inserter(guesses));
  }
  return guesses;
}

Premise definition_of_closure(Workshop& workshop, const Program& program, Term call) {
  Matcher matcher(workshop.bank);
  const Equation* definition = match_closure(program, matcher, call);
  if (definition == nullptr) return {nullptr};
  return workshop.recorder.instance(definition->step, matcher.values(), matcher.type_values());
}

std::vector<Goal> guess_cuts(TermBank& bank, const Program& program) {
  std::vector<Term> terms;
  walk(Literals(program.goal()), [&](Term term) {
    if (term->is_ground() && term->is_closed() && !term->type->is_extensional())
      add_once(terms, term);
    return true;
  });
  std::ranges::stable_sort(terms, {}, &TermNode::size);
  std::vector<Term> defined;
  for (SymbolId id = 0; id < bank.signature().symbol_count(); ++id) {
    if (program.function(id) != nullptr && bank.signature().symbol(id).type_arity == 0 &&
        is_set(bank.signature().symbol(id).type))
      defined.push_back(bank.symbol(id));
  }
  std::vector<Goal> cuts;
  for (Term predicate : defined)
    add_closure_laws(bank, program.function(predicate->index())->equations[0], cuts);
  for (Term term : terms) {
    for (Term relation : defined) {
      bank.meter().tick(defined.size());
      if (relation->type->domain() != term->type) continue;
      for (Term property : defined) {
        if (property->type->arity == 1 && property->type->domain() == relation->type->range() &&
            cuts.size() < kMostCuts)
          add_cuts(bank, property, relation, term, cuts);
      }
    }
  }
  // A search that starts afresh makes better use of lemmas than one that is under way.
  if (!cuts.empty()) cuts.push_back(program.goal());
  return cuts;
}

}  // namespace pride::induction
