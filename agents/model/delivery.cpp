#include "agents/model/delivery.hpp"

#include <cstdio>

namespace pride::model {

void report_bad_model(const check::Rejection& rejection) {
  std::fprintf(stderr, "pride: BUG: a model fails verification, and is dropped: %s\n",
               rejection.what());
}

}  // namespace pride::model
