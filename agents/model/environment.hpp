// The cells of the variables in scope.
#pragma once

#include <algorithm>
#include <utility>

#include "agents/model/node.hpp"
#include "core/proof/model.hpp"

namespace pride::model {

class Environment {
 public:
  explicit Environment(const Domains& domains) : domains_(domains) {}

  // Good until the next binding.
  CellSpan operator[](Variable variable) const {
    return CellSpan(cells_).subspan(starts_[variable.name], domains_.cells(variable.type));
  }
  Element element(Variable variable) const { return cells_[starts_[variable.name]]; }

  // What tells one instance of a node from another: its id, and the cells of its free variables.
  void append_instance(const Node& node, Cells& key) const {
    key.push_back(node.id);
    for (const Variable variable : node.free) {
      for (const Element cell : (*this)[variable]) key.push_back(cell);
    }
  }

  // Forgets all variables, and gives these cells to the free ones of the node.
  void enter(const Node& node, CellSpan cells) {
    cells_.assign(cells.begin(), cells.end());
    std::size_t start = 0;
    for (const Variable variable : node.free) {
      start_of(variable) = start;
      start += domains_.cells(variable.type);
    }
  }

  class Binding {
   public:
    Binding(Environment& environment, Variable variable, CellSpan cells)
        : Binding(environment, variable) {
      environment.cells_.insert(environment.cells_.end(), cells.begin(), cells.end());
    }
    Binding(Environment& environment, Variable variable, std::uint64_t rank)
        : Binding(environment, variable) {
      environment.domains_.append_value(variable.type, rank, environment.cells_);
    }
    Binding(const Binding&) = delete;
    Binding& operator=(const Binding&) = delete;
    ~Binding() { environment_.cells_.resize(std::exchange(environment_.starts_[name_], hidden_)); }

   private:
    Binding(Environment& environment, Variable variable)
        : environment_(environment),
          name_(variable.name),
          hidden_(std::exchange(environment.start_of(variable), environment.cells_.size())) {}

    Environment& environment_;
    std::uint32_t name_;
    std::size_t hidden_;
  };

 private:
  std::size_t& start_of(Variable variable) {
    if (variable.name >= starts_.size()) starts_.resize(variable.name + 1);
    return starts_[variable.name];
  }

  const Domains& domains_;
  Cells cells_;
  std::vector<std::size_t> starts_;  // by name
};

// Throws Overrun unless a value of the type can be written out.
inline std::uint64_t checked_cells(const Domains& domains, Type type) {
  const std::uint64_t cells = domains.cells(type);
  if (cells > Domains::kMostCells) throw Overrun();
  return cells;
}

// The same, and all its values can be listed too.
inline std::uint64_t checked_count(const Domains& domains, Type type) {
  const std::uint64_t count = domains.count(type);
  if (std::max(count, domains.cells(type)) > Domains::kMostCells) throw Overrun();
  return count;
}

}  // namespace pride::model
