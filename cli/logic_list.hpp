#pragma once

#include <string>

namespace pride {

// What `pride logics` prints.
std::string logic_list();

}  // namespace pride
