// The encodings in which people save text. Within pride, all text is UTF-8 or passes for it.
#pragma once

#include <string>
#include <string_view>

namespace pride {

// Converts UTF-16 to UTF-8, and drops a byte-order mark. Other bytes stay as they are.
std::string decode(std::string bytes);

// The bytes in the first character of `text`, which is not empty, or 0 if they are no UTF-8.
std::size_t character_size(std::string_view text);

inline bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

}  // namespace pride
