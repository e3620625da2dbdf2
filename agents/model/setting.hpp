// What all parts of a search for a model of one size have in common.
#pragma once

#include "agents/model/dictionary.hpp"
#include "core/base/meter.hpp"
#include "core/proof/model.hpp"

namespace pride::model {

struct Setting {
  const Signature& signature;
  const Domains& domains;
  Meter& meter;
};

// Concrete tables, keyed by a symbol and the cells of its arguments. What is missing is element 0.
using Candidate = Dictionary;

}  // namespace pride::model
