// What the terms and quantifiers of a modal logic mean: `$designation`, `$domains` and `$terms`.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/logics/logic.hpp"

namespace pride {

class ModalTerms {
 public:
  ModalTerms(const Specification& specification, Theory& theory);

  // As in Logic.
  bool is_flexible(const Symbol& symbol) const;
  void note_use(const Symbol& symbol, Location use) const;
  bool has_constant_domains() const;
  std::optional<std::string_view> domain(Type type, Location use);

  // Whether a local function takes or gives predicates. It tells them apart by all worlds, and so
  // bears on what exists even if no formula mentions it.
  bool is_closed_under_intensions() const;
  // `frames` are the subjects of the relations.
  void state(const std::vector<std::string>& frames, bool are_symmetric,
             Expressiveness expressiveness);

 private:
  std::string type_name(Syntax subject) const;
  std::string symbol_or_type_name(Syntax subject) const;
  void check_subjects(const Setting& setting) const;

  bool is_local(const Symbol& symbol) const;
  std::optional<std::string_view> restriction(Type type);
  bool is_constant_in_effect(Expressiveness expressiveness) const;
  void state_monotonicity(Type type, const std::vector<std::string>& frames);
  void state_inhabitants(Type type);
  void state_existence(const Symbol& symbol, std::size_t arguments);

  Theory& theory_;
  Setting domains_;
  Setting designation_;
  Setting terms_;
  std::vector<Type> restricted_;  // the types whose domains have been named
};

}  // namespace pride
