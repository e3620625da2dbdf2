// The table of logics. It decides which names, keys and connectives a problem may use, and
// `pride logics` prints it.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/logics/logic.hpp"

namespace pride {

struct ConnectiveForm {
  std::string_view name;
  std::string_view parameters = {};  // an example, such as `#a`
  std::string_view operands = "P";
};

struct LogicRow {
  std::string_view name;
  std::string_view summary;
  std::vector<Key> keys;
  std::vector<ConnectiveForm> connectives;
  // Null if there are no worlds to embed, as with dependent types.
  std::unique_ptr<Logic> (*make)(const Specification&, Theory&);
};

using LogicRows = std::vector<LogicRow>;

template <class Kind>
std::unique_ptr<Logic> make_logic(const Specification& specification, Theory& theory) {
  return std::make_unique<Kind>(specification, theory);
}

// The rows of each file `*_logic.cpp`.
LogicRows all_logics();

}  // namespace pride
