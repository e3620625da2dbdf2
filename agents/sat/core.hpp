// A proof should cite only the clauses that it needs.
#pragma once

#include <vector>

#include "core/base/meter.hpp"

namespace pride {

// The positions of some of the unsatisfiable `clauses` that are unsatisfiable by themselves.
std::vector<std::size_t> unsatisfiable_core(Meter& meter,
                                            const std::vector<std::vector<int>>& clauses);

}  // namespace pride
