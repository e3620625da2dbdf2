// Dependent types need no worlds. They are erased before a logic is embedded.
#include "core/logics/catalogue.hpp"

namespace pride {

LogicRows dependent_logic_rows() {
  return {{"$$dhol", "classical logic with dependent types, DH0 and DH1", {}, {}, nullptr}};
}

}  // namespace pride
