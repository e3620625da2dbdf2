// A term of a response. What can be decided by looking at it is decided as it is built.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/smtlib/script.hpp"

namespace pride::smtlib {

struct Phrase {
  std::string head;
  std::vector<Phrase> args = {};
  bool is_value = false;  // and so unequal to any other that is one

  bool operator==(const Phrase&) const = default;
  bool mentions(std::string_view variable) const;
  std::size_t size() const;
  std::string text() const;
};

Phrase truth_phrase(bool truth);
Phrase applied(std::string head, std::vector<Phrase> args);
// The function or the array that takes the variable to the body. An array is written with `store`
// if it can be.
Phrase abstracted(const Layer& layer, const std::string& variable, Phrase body);

}  // namespace pride::smtlib
