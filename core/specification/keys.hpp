// The keys of the specifications, with the values that each takes.
#pragma once

#include <string_view>

#include "core/specification/specification.hpp"

namespace pride {

inline constexpr std::string_view kSystemPrefix = "$modal_system_";

Key modalities_key();
Key domains_key();
Key designation_key();
Key terms_key();
Key consequence_key();
Key deontic_system_key();
Key time_key();
Key normative_logic_key();
Key conditional_axioms_key();
Key free_variant_key();
Key many_valued_system_key();

}  // namespace pride
