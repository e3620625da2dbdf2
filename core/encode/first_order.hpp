// Makes formulas without lambdas first-order. Functions become objects of a type `fun(A, B)` that
// `app` applies, and truth values objects of a type `bool` that `holds` tests. A symbol takes as
// many arguments directly as it has everywhere, so what is first-order already stays as it is.
#pragma once

#include "core/encode/encoding.hpp"

namespace pride {

// Follows eliminate_lambdas. The result is in TF1.
void make_first_order(Encoding& encoding);

}  // namespace pride
