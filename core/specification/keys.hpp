// The keys of the modal and deontic specifications, with the values that each takes.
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

}  // namespace pride
