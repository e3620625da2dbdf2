#include "core/term/values.hpp"

#include "core/term/distinct.hpp"
#include "core/term/theory.hpp"

namespace pride {

Term natural_number(TermBank& bank, std::size_t number, Type type) {
  Signature& signature = bank.signature();
  std::string name = std::to_string(number);
  if (type->is(constructor::kRational)) name += "/1";
  if (type->is(constructor::kReal)) name += ".0";
  // Two threads may declare the same number, and then both must go on with the first.
  if (!signature.find_symbol(name)) signature.declare({name, type, 0, Origin::kValue});
  return bank.symbol(signature.find_symbol(name).value());
}

bool needs_room(const Signature& signature) {
  return has_wide_distinct(signature) || has_distinct_objects(signature);
}

}  // namespace pride
