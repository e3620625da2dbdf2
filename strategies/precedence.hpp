// Makes a strategy's term order for the problem at hand.
#pragma once

#include <memory>

#include "core/order/term_order.hpp"
#include "strategies/strategy.hpp"
#include "strategies/symbol_census.hpp"

namespace pride {

std::unique_ptr<TermOrder> make_order(TermBank& bank, const Strategy& strategy,
                                      std::span<const SymbolUse> census, std::uint64_t seed);

}  // namespace pride
