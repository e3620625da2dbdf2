// An interpretation with finite sorts and full function spaces. Those make it a standard model, in
// which extensionality and choice hold. Choice and description pick the value of least rank.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include "core/term/term_bank.hpp"

namespace pride {

// The elements of a sort are numbered from 0. Those of $o are false and true.
using Element = std::uint32_t;

// A value of any type: a function's results on all tuples of arguments, in the order of their
// ranks and with the last argument changing fastest. An element is a single cell.
using Cells = std::vector<Element>;
using CellSpan = std::span<const Element>;

// All types that one constructor makes have the same size, except that a tuple type is the product
// of its components.
class Domains {
 public:
  // Counts stop growing here.
  static constexpr std::uint64_t kCountless = std::uint64_t{1} << 31;
  // No value with more cells is written out.
  static constexpr std::uint64_t kMostCells = 1 << 16;

  Domains();

  void set_size(Type sort, std::uint32_t size);
  // Those that the signature has so far.
  void admit_tuples(const Signature& signature);
  // Zero for a sort that has no domain.
  std::uint32_t size(Type sort) const {
    const std::uint32_t size = entry(sort);
    return size == kProduct ? count_components(sort) : size;
  }
  bool is_tuple(Type sort) const { return entry(sort) == kProduct; }
  // In the order in which they got a size, and without $o and tuples.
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
  // The cells of a tuple's components. A tuple is the position() of those.
  Cells components(Type tuple, Element element) const;

 private:
  static constexpr std::uint32_t kProduct = ~std::uint32_t{0};

  std::uint32_t entry(Type sort) const {
    return sort->index < sizes_.size() ? sizes_[sort->index] : 0;
  }
  std::uint32_t count_components(Type tuple) const;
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

// A polymorphic symbol at ground types.
struct Instance {
  SymbolId symbol;
  Type type_args;  // a list

  static Instance at_head_of(Term term) { return {term->index(), term->annotation}; }
  Term term(TermBank& bank) const { return bank.symbol(symbol, type_args->args); }
  // By structure, and so the same in every run.
  bool operator<(const Instance& other) const;
};

struct Model {
  Domains domains;
  // Any symbol here that is not of the input names an element.
  std::map<SymbolId, Table> tables;
  std::map<Instance, Table> instances;
  // Closed terms over the other symbols and the type variables of the symbol's own type: for types
  // so high that no table would fit, and for all instances that have no table.
  std::map<SymbolId, Term> definitions;
  // What the type variables of the conjectures stand for, in the order of their first occurrence.
  std::vector<Type> witness_types;

  // A symbol with numbers in its type has a definition. So has a division by zero, as a function
  // of the dividend.
  bool has_numbers = false;
  std::map<Instance, Term> by_zero = {};
  std::vector<Term> witnesses = {};  // see witnesses.hpp

  // Datatypes are their terms, and functions are what the problem defines. All that is left to give
  // are the definitions of constants and the witnesses. A new constant in those names an element.
  bool is_of_terms = false;
};

// A copy that outlives the bank of its terms.
std::shared_ptr<const Model> with_own_terms(Model model, Signature& signature);

// Whether the type is one of numbers, or of functions with such a type in it.
bool has_numbers(Type type);

// Whether a domain can stand for the type: it is $i, or is made by a declared constructor.
bool can_have_domain(const Signature& signature, Type type);

// The constructor of the type, applied to the type variables 0, 1, ….
Type most_general(TypeTable& types, Type sort);

// `ε x. $true` is the value of rank 0. At a function type, that is a constant function.
Term first_value(TermBank& bank, Type type);
bool is_first_value(Term term);

}  // namespace pride
