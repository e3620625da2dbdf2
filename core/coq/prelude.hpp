// The definitions, lemmas and tactics of prelude.v.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pride::coq {

// Those that its paragraphs provide.
std::vector<std::string_view> prelude_names();

// The paragraphs that the text needs.
std::string prelude_for(std::string_view text);

}  // namespace pride::coq
