// Extends the values of a ground solution to a whole model.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "agents/model/ground_solver.hpp"
#include "core/base/function_ref.hpp"
#include "core/output/element_terms.hpp"

namespace pride::model {

// What a problem asks a model to interpret, even where no ground term does.
struct Vocabulary {
  std::vector<Type> sorts;
  std::set<SymbolId> symbols;
  std::set<Instance> divisions;  // that may be by zero
};

class NumberModel {
 public:
  // How a function goes on between the numbers at which it is known.
  enum class Filling : std::uint8_t { kConstant, kFromBelow, kFromAbove, kSloped };
  using Fillings = FunctionRef<Filling(SymbolId)>;

  // The solver's own constants get definitions too.
  NumberModel(GroundSolver& solver, Algebra& algebra, const Vocabulary& vocabulary,
              Fillings fillings);

  Model& model() { return model_; }
  // Terms of the solver, one for each element, or for each number that is an argument.
  const std::map<Rational, Term>& known_values(Type type) { return known_values_[type]; }

 private:
  struct Entry {
    std::vector<Rational> arguments;
    Rational result;
  };
  using Entries = std::span<const Entry>;
  struct Function {
    std::vector<Type> domains;
    Type result;
    Filling filling;
  };

  void collect();
  void interpret(SymbolId symbol, Filling filling);
  Term definition(const Function& function, std::vector<Entry> entries);
  Term decision(const Function& function, Entries entries, std::size_t position);
  Term leaf(const Function& function, const Entry& entry);
  Term test(const Function& function, std::size_t position, Operation relation,
            const Rational& value);
  Term parameter(const Function& function, std::size_t position);
  Element element(Type sort, const Rational& code);
  Term term_for(Type type, const Rational& value);

  GroundSolver& solver_;
  Algebra& algebra_;
  TermBank& bank_;
  Model model_;
  std::optional<ElementTerms> elements_;
  std::map<Type, std::map<Rational, Term>> known_values_;
  std::map<Type, std::map<Rational, Element>> numbering_;
  std::map<SymbolId, std::vector<Entry>> entries_;
  std::map<Instance, std::vector<Entry>> by_zero_;
};

}  // namespace pride::model
