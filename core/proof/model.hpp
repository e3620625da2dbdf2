// A finite interpretation with full function spaces. Those make it a standard model, in which
// extensionality and choice hold. Choice and description pick the value of least rank.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "core/term/term.hpp"

namespace pride {

// The elements of a sort are numbered from 0. Those of $o are false and true.
using Element = std::uint32_t;

// A value of any type: a function's results on all tuples of arguments, in the order of their
// ranks and with the last argument changing fastest. An element is a single cell.
using Cells = std::vector<Element>;
using CellSpan = std::span<const Element>;

class Domains {
 public:
  // Counts stop growing here.
  static constexpr std::uint64_t kCountless = std::uint64_t{1} << 31;
  // No value with more cells is written out.
  static constexpr std::uint64_t kMostCells = 1 << 16;

  Domains();

  void set_size(Type sort, std::uint32_t size);
  // Zero for a sort that has no domain.
  std::uint32_t size(Type sort) const {
    return sort->index < sizes_.size() ? sizes_[sort->index] : 0;
  }
  // In the order in which they got a size, and without $o.
  const std::vector<Type>& sorts() const { return sorts_; }

  // How many values a type has, and how many cells each of them.
  std::uint64_t count(Type type) const {
    return type->is_function() ? count_functions(type) : size(type);
  }
  std::uint64_t cells(Type type) const { return type->is_function() ? count_tuples(type) : 1; }

  // Appends the value of this rank. The first cell is the lowest digit.
  void append_value(Type type, std::uint64_t rank, Cells& cells) const;
  // The cell of a function that holds its result on these arguments.
  std::uint64_t position(Type function, CellSpan arguments) const;
  // The inverse of position().
  Cells arguments_at(Type function, std::uint64_t position) const;

 private:
  std::uint64_t count_functions(Type function) const;
  std::uint64_t count_tuples(Type function) const;

  std::vector<std::uint32_t> sizes_;  // by constructor
  std::vector<Type> sorts_;
};

struct Table {
  std::map<Cells, Element> entries;  // by the cells of all arguments
  Element otherwise = 0;

  Element at(const Cells& arguments) const {
    const auto entry = entries.find(arguments);
    return entry == entries.end() ? otherwise : entry->second;
  }
};

struct Model {
  Domains domains;
  std::map<SymbolId, Table> tables;
  // Closed terms over the other symbols, for types so high that no table would fit.
  std::map<SymbolId, Term> definitions;
};

// Whether a domain can stand for the type: it is $i, or is declared and has no arguments.
bool is_plain_sort(const Signature& signature, Type type);

}  // namespace pride
