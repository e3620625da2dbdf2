// A model in the words of the script. It is read from TPTP's format for interpretations, so it is
// the very model that `pride check` would verify.
#pragma once

#include <string>
#include <vector>

#include "core/smtlib/script.hpp"

namespace pride::smtlib {

// The response to a request for the model of the query, or for values in it.
std::string describe_model(const Query& query, const Request& request,
                           const std::vector<Statement>& interpretation);

}  // namespace pride::smtlib
