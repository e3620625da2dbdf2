// What the agents that find models do alike.
#pragma once

#include "core/check/rejection.hpp"
#include "core/proof/model.hpp"

namespace pride::model {

// How long an answer waits for its model: about half a second.
inline constexpr Work kGrace = 35'000'000;

void report_bad_model(const check::Rejection& rejection);

}  // namespace pride::model
