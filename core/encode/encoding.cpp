#include "core/encode/encoding.hpp"

#include <cctype>

#include "core/term/variables.hpp"

namespace pride {

std::string PlainNames::like(std::string_view wish) {
  constexpr std::size_t kLongest = 200;
  std::string stem;
  for (const unsigned char letter : wish.substr(0, kLongest)) {
    if (letter != '$' && letter != '\'' && letter != '"')
      stem += std::isalnum(letter) != 0 ? static_cast<char>(letter) : '_';
  }
  if (stem.empty() || stem[0] < 'a') stem.insert(0, "x");
  std::string name = stem;
  while (!last_suffixes_.emplace(name, 1).second)
    name = stem + '_' + std::to_string(++last_suffixes_[stem]);
  return name;
}

SymbolId Encoding::declare(std::string_view wish, Type type, std::size_t type_arity) {
  return signature.declare({names.like(wish), type, static_cast<std::uint32_t>(type_arity)});
}

ConstructorId Encoding::declare_constructor(std::string_view wish, std::size_t arity) {
  return signature.declare_constructor({names.like(wish), static_cast<std::uint32_t>(arity)});
}

void Encoding::add_axiom(Term formula) { formulas.push_back({universal_closure(bank, formula)}); }

}  // namespace pride
