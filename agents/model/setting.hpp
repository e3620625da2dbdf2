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

  // The only theory symbols here make tuples, and their tables are not sought.
  bool makes_tuples(SymbolId symbol) const {
    return signature.symbol(symbol).origin == Origin::kTheory;
  }
  // For a key that a candidate lacks.
  Element otherwise(CellSpan key) const {
    return makes_tuples(key[0]) ? domains.position(signature.symbol(key[0]).type, key.subspan(1))
                                : 0;
  }
};

// Concrete tables, keyed by a symbol and the cells of its arguments.
using Candidate = Dictionary;

}  // namespace pride::model
