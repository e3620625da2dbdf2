// Quantified normal modal logics, on which other logics can build.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/logics/catalogue.hpp"
#include "core/logics/common_knowledge.hpp"
#include "core/logics/modal_frames.hpp"
#include "core/logics/modal_terms.hpp"

namespace pride {

class ModalLogic : public Logic {
 public:
  // Those of `$modal`.
  static LogicRow row();

  ModalLogic(const Specification& specification, Theory& theory);

  Syntax connective(Syntax modality, Syntaxes operands) override;
  void finish(Expressiveness expressiveness) override;

  bool is_flexible(const Symbol& symbol) const override { return terms_.is_flexible(symbol); }
  void note_use(const Symbol& symbol, Location use) override { terms_.note_use(symbol, use); }
  bool has_constant_domains() const override { return terms_.has_constant_domains(); }
  std::optional<std::string_view> domain(Type type, Location use) override {
    return terms_.domain(type, use);
  }
  std::optional<bool> is_local(const Statement& statement) const override;

 protected:
  // `meaning` is `box`, `dia` or `forbidden`. The index is that of `modality`.
  Syntax modal(std::string_view meaning, Syntax modality, Syntaxes operands);
  // `{$box} @ operand`.
  Syntax necessary(Syntax operand);
  // The name of the connective for a modality with the parameter `key := [a, b]`.
  std::string_view common(Syntax modality, std::string_view key);
  CommonKnowledge& groups() { return groups_; }

 private:
  std::string formula_name(Syntax subject) const;

  std::string_view spelling_;
  Frames frames_;
  ModalTerms terms_;
  Setting consequence_;
  CommonKnowledge groups_;
};

}  // namespace pride
