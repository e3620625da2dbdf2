#include "core/proof/model.hpp"

#include <algorithm>

#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

bool precedes(Type first, Type second) {
  if (first == second) return false;
  if (first->index != second->index) return first->index < second->index;
  return std::ranges::lexicographical_compare(first->args, second->args, precedes);
}

}  // namespace

Domains::Domains() : sizes_(constructor::kBuiltIn) { sizes_[constructor::kBool] = 2; }

void Domains::set_size(Type sort, std::uint32_t size) {
  if (sort->index >= sizes_.size()) sizes_.resize(sort->index + 1);
  if (sizes_[sort->index] == 0) sorts_.push_back(sort);
  sizes_[sort->index] = size;
}

void Domains::admit_tuples(const Signature& signature) {
  sizes_.resize(signature.constructor_count());
  for (ConstructorId id = constructor::kBuiltIn; id < sizes_.size(); ++id) {
    if (names_tuple(signature.constructor(id).name)) sizes_[id] = kProduct;
  }
}

std::uint32_t Domains::count_components(Type tuple) const {
  std::uint64_t product = 1;
  for (Type component : tuple->args) product = std::min(product * count(component), kCountless);
  return product;
}

std::uint64_t Domains::count_functions(Type function) const {
  const std::uint64_t results = size(function->result());
  if (results <= 1) return results;
  std::uint64_t functions = 1;
  for (std::uint64_t left = cells(function); left > 0 && functions < kCountless; --left)
    functions *= results;
  return std::min(functions, kCountless);
}

std::uint64_t Domains::count_tuples(Type function) const {
  std::uint64_t tuples = 1;
  for (; function->is_function(); function = function->range())
    tuples = std::min(tuples * count(function->domain()), kCountless);
  return tuples;
}

void Domains::append_value(Type type, std::uint64_t rank, Cells& cells) const {
  if (!type->is_function()) return cells.push_back(rank);
  const std::uint32_t base = size(type->result());
  for (std::uint64_t left = count_tuples(type); left > 0; --left, rank /= base)
    cells.push_back(rank % base);
}

std::uint64_t Domains::position(Type function, CellSpan arguments) const {
  std::uint64_t position = 0;
  for (; function->is_function(); function = function->range()) {
    Type domain = function->domain();
    const std::uint64_t width = cells(domain);
    const std::uint32_t base = size(domain->result());
    std::uint64_t rank = 0;
    for (std::size_t i = width; i-- > 0;) rank = rank * base + arguments[i];
    position = position * count(domain) + rank;
    arguments = arguments.subspan(width);
  }
  return position;
}

Cells Domains::arguments_at(Type function, std::uint64_t position) const {
  Cells arguments;
  for (; function->is_function(); function = function->range()) {
    const std::uint64_t stride = cells(function->range());
    append_value(function->domain(), position / stride, arguments);
    position %= stride;
  }
  return arguments;
}

Cells Domains::components(Type tuple, Element element) const {
  Cells cells;
  std::uint32_t stride = size(tuple);
  for (Type component : tuple->args) {
    stride /= count(component);
    append_value(component, element / stride, cells);
    element %= stride;
  }
  return cells;
}

bool Instance::operator<(const Instance& other) const {
  return symbol != other.symbol ? symbol < other.symbol : precedes(type_args, other.type_args);
}

bool has_numbers(Type type) {
  return type->is_function() ? std::ranges::any_of(type->args, has_numbers) : is_numeric(type);
}

bool can_have_domain(const Signature& signature, Type type) {
  if (type->is_variable) return false;
  return type->is(constructor::kIndividual) ||
         !is_built_in(signature.constructor(type->index).origin);
}

Type most_general(TypeTable& types, Type sort) {
  return types.construct(sort->index, types.first_variables(sort->args.size()));
}

Term first_value(TermBank& bank, Type type) {
  Term result = quantify(bank, logic::kChoice, bank.lambda(type->result(), bank.truth()));
  return bank.lambda(type->domains(), result);
}

bool is_first_value(Term term) {
  return is_choice(term) && term->arity > 0 && term->arg(0)->is_lambda() &&
         term->arg(0)->body()->is_true();
}

std::shared_ptr<const Model> with_own_terms(Model model, Signature& signature) {
  struct Holder {
    explicit Holder(Signature& signature) : bank(signature, meter) {}

    Meter meter;
    TermBank bank;
    Model model;
  };
  const auto holder = std::make_shared<Holder>(signature);
  for (auto& [symbol, value] : model.definitions) value = holder->bank.import(value);
  for (auto& [division, value] : model.by_zero) value = holder->bank.import(value);
  for (Term& witness : model.witnesses) witness = holder->bank.import(witness);
  holder->model = std::move(model);
  return {holder, &holder->model};
}

}  // namespace pride
