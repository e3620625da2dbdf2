// What pride has learned from proofs: the contents of a model file. It only ever orders work.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

#include "guidance/network.hpp"

namespace pride {

// Says what is wrong with the file.
struct ModelError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Guide {
 public:
  static constexpr std::uint32_t kVersion = 1;

  enum Choice : std::uint8_t { kAxiom, kClause, kInstance, kAgent, kChoices };
  static constexpr std::array<std::string_view, kChoices> kNames{"axioms", "clauses", "instances",
                                                                 "agents"};
  static constexpr std::array<std::size_t, kChoices> kInputs{79, 54, 27, 169};

  static std::shared_ptr<const Guide> read(std::string file);
  // The built-in one if `own` is null.
  static const Guide& or_built_in(const std::shared_ptr<const Guide>& own);

  const Network& network(Choice choice) const { return networks_[choice]; }

  // Calls `visit(goal, premises)` with the shapes of each proof that it remembers.
  template <class Visit>
  void for_each_precedent(const Visit& visit) const {
    for (auto rest = precedents_; !rest.empty(); rest = rest.subspan(2 + rest[1]))
      visit(rest[0], rest.subspan(2, rest[1]));
  }

 private:
  // The file must outlive it.
  explicit Guide(std::string_view file);
  void check_contents() const;

  std::array<Network, kChoices> networks_;
  std::array<std::span<const float>, kChoices> weights_;
  std::span<const std::uint32_t> precedents_;
};

std::string_view built_in_model();

}  // namespace pride
