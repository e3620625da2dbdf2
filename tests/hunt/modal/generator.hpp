#pragma once

#include "tests/hunt/dice.hpp"
#include "tests/hunt/modal/language.hpp"

namespace pride::hunt::modal {

Logic random_logic(Dice& dice);
// A closed formula over the symbols and connectives of the logic.
Expression random_formula(const Logic& logic, Dice& dice);

}  // namespace pride::hunt::modal
