// A step records what becomes of free variables, but not of bound ones. A bound variable takes the
// name of the premises' variable that is used most like it.
#include "core/output/proof_names.hpp"

#include <cctype>
#include <map>
#include <set>

#include "core/output/input_names.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// Beyond this, comparing variables costs more than their names are worth.
constexpr std::size_t kMostCompared = 200;

struct Binder {
  Term function;
  std::set<std::pair<SymbolId, std::size_t>> places;  // the arguments where its variable stands
  std::string name = {};
};

void collect_binders(TermBank& bank, Term term, std::vector<std::size_t>& scope,
                     std::vector<Binder>& binders) {
  if (binders.size() >= kMostCompared) return;
  const bool is_binding = is_quantified(term) || (is_choice(term) && term->arity > 0);
  if (is_binding || term->is_lambda()) {
    Term function = is_binding ? term->arg(0) : term;
    scope.push_back(binders.size());
    binders.push_back({function, {}});
    collect_binders(bank, bank.open(function), scope, binders);
    scope.pop_back();
    return;
  }
  for (std::size_t i = 0; i < term->arity; ++i) {
    Term arg = term->arg(i);
    if (arg->has_bound_head())
      binders[scope.rbegin()[arg->index()]].places.emplace(
          term->has_symbol_head() ? term->index() : 0, i);
    collect_binders(bank, arg, scope, binders);
  }
}

std::vector<Binder> binders_of(TermBank& bank, const Step& step) {
  std::vector<Binder> binders;
  std::vector<std::size_t> scope;
  for (const Literal& literal : step.literals()) {
    collect_binders(bank, literal.left, scope, binders);
    collect_binders(bank, literal.right, scope, binders);
  }
  return binders;
}

std::size_t likeness(const Binder& first, const Binder& second) {
  if (first.function == second.function) return ~std::size_t{0};
  const std::size_t shared = std::ranges::count_if(
      first.places, [&](const auto& place) { return second.places.contains(place); });
  const bool same_type = first.function->type->domain() == second.function->type->domain();
  if (shared == 0 && !same_type) return 0;
  return 4 * shared + (first.places == second.places ? 2 : 0) + (same_type ? 1 : 0);
}

class Namer {
 public:
  Namer(const std::vector<ProofLine>& lines, TermBank& bank) : lines_(lines), bank_(bank) {}

  ProofNames name(const SyntaxTree& syntax) && {
    const InputNames inputs(syntax, bank_);
    names_.variables.resize(lines_.size());
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      if (lines_[line].step->input == nullptr) continue;
      names_.variables[line] = inputs.of(*lines_[line].step->input);
      add_named_binders(line, input_binders_);
    }
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      if (lines_[line].step->input == nullptr) names_.variables[line] = inherit(lines_[line]);
      name_inventions(lines_[line]);
    }
    name_definitions();
    return std::move(names_);
  }

 private:
  void add_named_binders(std::size_t line, std::vector<Binder>& binders) const {
    for (Binder& binder : binders_of(bank_, *lines_[line].step)) {
      binder.name = name_in(names_.variables[line].bound, binder.function);
      if (!binder.name.empty() && binders.size() < kMostCompared) binders.push_back(binder);
    }
  }

  VariableNames inherit(const ProofLine& line) {
    VariableNames names;
    for (const Citation& parent : line.parents) inherit_free(parent, names);
    inherit_bound(line, names);
    return names;
  }

  void inherit_free(const Citation& parent, VariableNames& names) {
    VariableNames theirs{
        names_.variables[parent.line].types, names_.variables[parent.line].free, {}};
    for (const auto& [index, value] : parent.type_values) {
      auto moved = theirs.types.extract(index);
      if (moved && value->is_variable) names.types.emplace(value->index, moved.mapped());
    }
    for (const auto& [index, value] : parent.values) {
      auto moved = theirs.free.extract(index);
      if (moved && value->is_variable()) names.free.emplace(value->index(), moved.mapped());
    }
    const Step& premise = *lines_[parent.line].step;
    for (const auto& [index, name] : theirs.free) {
      const auto mentions = [index = index](const Literal& literal) {
        return has_variable(literal.left, index) || has_variable(literal.right, index);
      };
      if (std::ranges::any_of(premise.literals(), mentions)) names.free.emplace(index, name);
    }
    names.types.merge(theirs.types);
    if (parent.inner_values.empty()) return;
    const Literal& literal = premise.literals()[parent.literal];
    Term formula = premise.rule == Rule::kDefinition ? literal.right : literal.left;
    for (Term value : parent.inner_values) {
      if (!is_quantified(formula)) break;
      if (value->is_variable()) {
        names.free.emplace(value->index(),
                           name_in(names_.variables[parent.line].bound, formula->arg(0)));
      }
      formula = bank_.open(formula->arg(0));
    }
  }

  // A line without parents, such as a tautology, looks to the input formulas.
  void inherit_bound(const ProofLine& line, VariableNames& names) {
    std::vector<Binder> own = binders_of(bank_, *line.step);
    if (own.empty()) return;
    std::vector<Binder> donors;
    for (const Citation& parent : line.parents) add_named_binders(parent.line, donors);
    if (line.parents.empty()) donors = input_binders_;
    // From the inside out, since steps take outer quantifiers away. A donor that has given its
    // name goes to the back, so that like variables get different ones.
    std::ranges::reverse(own);
    std::ranges::reverse(donors);
    for (const Binder& binder : own) {
      const auto likeness_to = [&](const Binder& donor) { return likeness(binder, donor); };
      const auto best = std::ranges::max_element(donors, {}, likeness_to);
      if (best == donors.end() || likeness_to(*best) == 0) continue;
      names.bound.emplace(binder.function, best->name);
      std::rotate(best, best + 1, donors.end());
    }
  }

  void name_inventions(const ProofLine& line) {
    const Step& step = *line.step;
    if (step.rule == Rule::kSkolemize) {
      std::string stem = name_of_quantified(lines_, names_, line.parents[0]);
      for (char& letter : stem)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
      names_.aliases.symbols[step.subject->index()] = numbered(stem.empty() ? "c" : stem);
    }
    if (step.rule != Rule::kNegateConjecture) return;
    for (const Citation& parent : line.parents) {
      for (const auto& [index, type] : parent.type_values) {
        const std::string stem = name_in(names_.variables[parent.line].types, index);
        names_.aliases.types[type->index] = numbered(stem.empty() ? "T" : stem);
      }
    }
  }

  // Only those that a reader gets to see: the names of split cases are folded away.
  void name_definitions() {
    for (const ProofLine& line : lines_) {
      if (line.step->rule == Rule::kSplit || line.step->rule == Rule::kComponent) continue;
      for (const Citation& parent : line.parents) {
        const Step& premise = *lines_[parent.line].step;
        if (premise.rule != Rule::kDefinition) continue;
        std::string& alias = names_.aliases.symbols[premise.subject->index()];
        if (alias.empty()) alias = numbered("def");
      }
    }
  }

  // Digits at the end of the stem would read as part of the number.
  std::string numbered(std::string stem) {
    stem.erase(std::max<std::size_t>(stem.find_last_not_of("0123456789_") + 1, 1));
    return stem + subscript(++counts_[stem]);
  }

  const std::vector<ProofLine>& lines_;
  TermBank& bank_;
  ProofNames names_;
  std::vector<Binder> input_binders_;
  std::map<std::string, std::size_t> counts_;
};

}  // namespace

ProofNames name_proof(const std::vector<ProofLine>& lines, const SyntaxTree& syntax,
                      TermBank& bank) {
  return Namer(lines, bank).name(syntax);
}

std::string name_of_quantified(const std::vector<ProofLine>& lines, const ProofNames& names,
                               const Citation& parent) {
  Term quantified = lines[parent.line].step->literals()[parent.literal].left;
  return is_quantified(quantified) ? name_in(names.variables[parent.line].bound, quantified->arg(0))
                                   : "";
}

}  // namespace pride
