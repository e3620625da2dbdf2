#include "core/check/termination.hpp"

#include "core/check/polynomials.hpp"
#include "core/check/term_evaluator.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::check {
namespace {

// An argument has three sizes: in two of them the first or the last field counts twice, so that a
// rotation shrinks one.
enum Weighting : std::size_t { kEven, kFirstTwice, kLastTwice, kWeightings };

// How the measures of a caller bound those of its callee. True stands for strictly.
struct Graph {
  SymbolId caller;
  SymbolId callee;
  std::map<std::pair<std::size_t, std::size_t>, bool> arcs;

  auto operator<=>(const Graph&) const = default;
};

Graph compose(const Graph& first, const Graph& second) {
  Graph both{first.caller, second.callee, {}};
  for (const auto& [one, is_strict] : first.arcs) {
    for (auto other = second.arcs.lower_bound({one.second, 0});
         other != second.arcs.end() && other->first.first == one.second; ++other)
      both.arcs[{one.first, other->first.second}] |= is_strict || other->second;
  }
  return both;
}

// A call, the left side that leads to it, and what holds on the way.
struct Call {
  Term left;
  Term call;
  std::vector<Term> guards;
};

class Analysis {
 public:
  Analysis(const TermTheory& theory, TermBank& bank)
      : theory_(theory),
        bank_(bank),
        polynomials_(bank),
        evaluator_(theory, bank, TermEvaluator::Unfolding::kSelectors) {}

  std::optional<SymbolId> find_endless() {
    for (const auto& [symbol, equations] : theory_.definitions()) {
      for (const DefiningEquation& equation : equations) {
        fresh_ = equation.left->variable_limit;
        visit(equation.left, equation.condition, {});
        std::vector<Term> guards;
        add_guards(equation.condition, true, guards);
        visit(equation.left, equation.right, guards);
      }
    }
    std::erase_if(calls_,
                  [&](const Call& one) { return !reaches(one.call->index(), one.left->index()); });
    std::vector<Graph> steps;
    for (const Call& call : calls_) steps.push_back(graph_of(call));
    std::set<Graph> closure(steps.begin(), steps.end());
    for (std::vector<Graph> open = steps; !open.empty();) {
      const Graph graph = std::move(open.back());
      open.pop_back();
      const auto descends = [](const auto& arc) {
        return arc.second && arc.first.first == arc.first.second;
      };
      if (graph.caller == graph.callee && compose(graph, graph) == graph &&
          std::ranges::none_of(graph.arcs, descends))
        return graph.caller;
      for (const Graph& step : steps) {
        bank_.meter().tick(1 + (step.caller == graph.callee ? 20 * graph.arcs.size() : 0));
        if (step.caller != graph.callee) continue;
        if (const auto [longer, is_new] = closure.insert(compose(graph, step)); is_new)
          open.push_back(*longer);
      }
    }
    return std::nullopt;
  }

 private:
  void add_guards(Term formula, bool holds, std::vector<Term>& guards) {
    if (is_negation(formula)) return add_guards(formula->arg(0), !holds, guards);
    if (!formula->is(holds ? logic::kAnd : logic::kOr, 2))
      return guards.push_back(holds ? formula : negation(bank_, formula));
    for (Term operand : formula->args()) add_guards(operand, holds, guards);
  }

  void visit_if(Term left, Term term, Term condition, bool holds, std::vector<Term> guards) {
    add_guards(condition, holds, guards);
    visit(left, term, guards);
  }

  void visit(Term left, Term term, const std::vector<Term>& guards) {
    bank_.meter().tick(5 + guards.size());
    if (term->is_lambda())
      return visit(left, bank_.apply(term, bank_.variable(fresh_++, term->annotation)), guards);
    if (term->is(logic::kIfThenElse, 3)) return visit_conditional(left, term, guards);
    if (is_junction(term)) {
      visit(left, term->arg(0), guards);
      return visit_if(left, term->arg(1), term->arg(0), !term->has_head(logic::kOr), guards);
    }
    if (term->has_symbol_head() && theory_.definitions().contains(term->index()))
      calls_.push_back(
          {left, bank_.map_args(term, [&](Term arg) { return evaluator_.evaluate(arg); }), guards});
    for (Term arg : term->args()) visit(left, arg, guards);
  }

  // A test of a variable's constructor becomes part of the pattern.
  void visit_conditional(Term left, Term conditional, const std::vector<Term>& guards) {
    visit(left, conditional->arg(0), guards);
    Term condition = evaluator_.evaluate(conditional->arg(0));
    if (Term variable = tested_variable(condition)) {
      for (Term construction : theory_.constructions_of(variable->type)) {
        const std::vector<Term> values =
            assignment(variable, with_new_fields(construction, variable->type));
        std::vector<Term> kept = guards;
        std::erase_if(kept, [&](Term guard) { return has_variable(guard, variable->index()); });
        visit(substitute(bank_, left, values), substitute(bank_, conditional, values), kept);
      }
      return;
    }
    if (!condition->is_false()) visit_if(left, conditional->arg(1), condition, true, guards);
    if (!condition->is_true()) visit_if(left, conditional->arg(2), condition, false, guards);
  }

  Term tested_variable(Term condition) const {
    for (std::size_t side = 0; side < 2 && is_equation(condition); ++side) {
      Term variable = condition->arg(side);
      Term shape = condition->arg(1 - side);
      const auto selects = [&](Term field) {
        return field->arity == 1 && field->arg(0) == variable;
      };
      if (variable->is_variable() && theory_.is_construction(shape) &&
          std::ranges::all_of(shape->args(), selects))
        return variable;
    }
    return nullptr;
  }

  Term with_new_fields(Term construction, Type type) {
    std::vector<Type> types(construction->type->variable_limit);
    for (std::size_t i = 0; i < type->args.size(); ++i)
      types[construction->type->args[i]->index] = type->args[i];
    Term term = substitute(bank_, bank_.prefix(construction, 0), {}, types);
    for (std::size_t i = 0; i < construction->arity; ++i)
      term = bank_.apply(term, bank_.variable(fresh_++, term->type->domain()));
    return term;
  }

  bool reaches(SymbolId from, SymbolId to) {
    if (callees_.empty()) {
      for (const Call& call : calls_) callees_[call.left->index()].insert(call.call->index());
    }
    std::set<SymbolId> seen{from};
    for (std::vector<SymbolId> open{from}; !open.empty();) {
      const std::set<SymbolId>& next = callees_[open.back()];
      open.pop_back();
      bank_.meter().tick(1 + next.size());
      std::ranges::copy_if(next, std::back_inserter(open),
                           [&](SymbolId id) { return seen.insert(id).second; });
    }
    return seen.contains(to);
  }

  // In terms of the sizes of variables, which are not negative. None if it depends on a call.
  std::optional<Sum> size_of(Term term, Weighting weighting) const {
    if (term->is_variable()) return unknown(term);
    if (!term->type->is_variable && theory_.constructions_of(term->type).empty()) return Sum();
    if (!theory_.is_construction(term)) return std::nullopt;
    Sum size = constant(1);
    for (std::size_t i = 0; i < term->arity; ++i) {
      const std::optional<Sum> field = size_of(term->arg(i), weighting);
      if (!field) return std::nullopt;
      const bool counts_twice = weighting == (i == 0                 ? kFirstTwice
                                              : i + 1 == term->arity ? kLastTwice
                                                                     : kWeightings);
      size = size + (counts_twice ? 2 : 1) * *field;
    }
    return size;
  }

  // The first measures are distances, and the others sizes.
  Graph graph_of(const Call& call) {
    Graph graph{call.left->index(), call.call->index(), {}};
    const std::size_t first = calls_.size() * kMostGuards;
    for (std::size_t i = 0; i < call.left->arity * kWeightings; ++i) {
      const auto weighting = static_cast<Weighting>(i % kWeightings);
      const std::optional<Sum> before = size_of(call.left->arg(i / kWeightings), weighting);
      for (std::size_t j = 0; j < call.call->arity && before; ++j) {
        bank_.meter().tick(20 * call.call->arg(j)->size);
        const std::optional<Sum> after = size_of(call.call->arg(j), weighting);
        if (!after) continue;
        const Sum loss = *before - *after;
        if (std::ranges::all_of(loss, [](const auto& part) { return part.second > 0; }))
          graph.arcs[{first + i, first + j * kWeightings + weighting}] = loss.contains({});
      }
    }
    if (call.left->head == call.call->head && call.left->arity <= call.call->arity)
      add_distances(call, graph);
    return graph;
  }

  // A comparison of integer parameters that guards a call says that some distance is not negative.
  void add_distances(const Call& call, Graph& graph) {
    for (std::size_t source = 0; source < calls_.size(); ++source) {
      const Call& other = calls_[source];
      for (std::size_t i = 0;
           i < std::min(other.guards.size(), kMostGuards) && other.left->head == call.left->head;
           ++i) {
        const std::optional<Comparison> before = guard_at(other, other.guards[i], call.left);
        const std::optional<Comparison> after = guard_at(other, other.guards[i], call.call);
        const std::optional<mpq_class> loss =
            before && after ? value_of(before->sum - after->sum) : std::nullopt;
        if (!loss || *loss < 0) continue;
        const auto says_so = [&](Term guard) {
          return polynomials_.read_comparison(guard) == before;
        };
        const std::size_t measure = source * kMostGuards + i;
        graph.arcs[{measure, measure}] = *loss > 0 && std::ranges::any_of(call.guards, says_so);
      }
    }
  }

  // For other arguments. None unless the guard is an inequality in which only parameters are
  // unknown.
  std::optional<Comparison> guard_at(const Call& source, Term guard, Term call) {
    bank_.meter().tick(20 * guard->size);
    std::vector<Term> values(guard->variable_limit);
    bool is_plain = !guard->has(kHasTypeVariable);
    walk(guard, [&](Term term) {
      const std::size_t position =
          std::ranges::find(source.left->args(), term) - source.left->args().begin();
      if (term->is_variable() && position < source.left->arity &&
          term->type->is(constructor::kInteger) && call->arg(position)->type == term->type) {
        values[term->index()] = call->arg(position);
      } else {
        is_plain &= term->has_symbol_head() &&
                    bank_.signature().symbol(term->index()).origin != Origin::kInput;
      }
      return is_plain;
    });
    const std::optional<Comparison> comparison =
        is_plain ? polynomials_.read_comparison(substitute(bank_, guard, values)) : std::nullopt;
    return comparison && comparison->relation >= Relation::kAtLeast ? comparison : std::nullopt;
  }

  static constexpr std::size_t kMostGuards = 8;

  const TermTheory& theory_;
  TermBank& bank_;
  Polynomials polynomials_;
  TermEvaluator evaluator_;
  std::uint32_t fresh_ = 0;
  std::vector<Call> calls_;
  std::map<SymbolId, std::set<SymbolId>> callees_;
};

}  // namespace

std::optional<SymbolId> find_endless_recursion(const TermTheory& theory, TermBank& bank) {
  return Analysis(theory, bank).find_endless();
}

}  // namespace pride::check
