#pragma once

#include <string>

namespace pride {

// Fits a screen of 24 lines by 80 columns.
std::string short_help();

// Programs read this too. After the introduction, each section has a heading that ends in a colon.
// An entry is one line indented by two spaces, and then its description indented by six.
std::string full_help();

}  // namespace pride
