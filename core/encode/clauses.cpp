#include "core/encode/clauses.hpp"

#include <utility>

#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"

namespace pride {

void make_clauses(Encoding& encoding) {
  constexpr std::uint32_t kNamingThreshold = 16;
  Inventor inventor(encoding.signature);
  Workshop workshop(encoding.signature, inventor, kPreprocessing);
  for (const auto& [formula, role, source] : std::exchange(encoding.formulas, {})) {
    const bool is_denied = role == Role::kConjecture;
    const InputFormula input{.name = {},
                             .formula = is_denied ? negation(encoding.bank, formula) : formula};
    Steps clauses;
    Clausifier(workshop, kNamingThreshold).clausify(workshop.recorder.input(input), clauses);
    for (const Step* clause : clauses) {
      encoding.formulas.push_back(
          {encoding.bank.import(formula_of(workshop.bank, clause->literals())),
           is_denied ? Role::kNegatedConjecture : role, source});
    }
  }
}

}  // namespace pride
