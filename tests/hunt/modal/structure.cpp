#include "tests/hunt/modal/structure.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace pride::hunt::modal {
namespace {

using ByWorld = Structure::ByWorld;

std::uint64_t stir(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15;
  return hash ^ hash >> 29;
}

bool fits(const System& system, const ByWorld& sees, Value u, Value v, Value w, Value worlds) {
  Set two_steps = 0;
  for (Value next = 0; next < worlds; ++next) two_steps |= has(sees[u], next) ? sees[next] : 0;
  const bool uv = has(sees[u], v);
  const bool uw = has(sees[u], w);
  return std::ranges::all_of(system.axioms, [&](char axiom) {
    switch (axiom) {
      case 'D': return sees[u] != 0;
      case 'M': return has(sees[u], u);
      case 'B': return !uv || has(sees[v], u);
      case '4': return !has(two_steps, v) || uv;
      case '5': return !uv || !uw || has(sees[v], w);
      case 'f': return !uv || !uw || v == w;
      case 's': return !uv || has(sees[v], v);
      case 'd': return !uv || has(two_steps, v);
      case 'c': return !uv || !uw || (sees[v] & sees[w]) != 0;
      default: return uv;
    }
  });
}

}  // namespace

Structure::Structure(const Logic& logic, Dice& dice)
    : logic_(logic),
      worlds_(1 + dice.below(kMostWorlds)),
      individuals_(worlds_ == kMostWorlds ? 2 : 2 + dice.below(2)),
      salt_(dice.below(~Set{0})),
      ideal_worlds_(dice.below(all_worlds() + 1)) {
  for (const System& system : logic.systems) relations_.push_back(random_relation(system, dice));
  for (Value world = 0; world < worlds_; ++world) {
    if (logic.family == Family::kCarmoJones) relations_[1][world] |= relations_[0][world];
    for (const Sort sort : kSorts) {
      const bool is_constant = logic.domains[sort] == Domains::kConstant;
      Set& domain = domains_[sort][world];
      domain = is_constant ? ~Set{0} : Set{1} << dice.below(count(sort));
      if (dice.one_in(3)) domain |= dice.below(~Set{0});
      domain &= ~Set{0} >> (64 - count(sort));
    }
  }
  close_domains();
}

ByWorld Structure::random_relation(const System& system, Dice& dice) const {
  for (;;) {
    ByWorld sees{};
    for (Value u = 0; u < worlds_; ++u) {
      sees[u] = system.has('U') ? all_worlds() : dice.below(all_worlds() + 1);
      if (system.has('M')) sees[u] |= Set{1} << u;
    }
    bool is_fit = true;
    for (Value i = 0; is_fit && i < worlds_ * worlds_ * worlds_; ++i)
      is_fit =
          fits(system, sees, i % worlds_, i / worlds_ % worlds_, i / worlds_ / worlds_, worlds_);
    if (is_fit) return sees;
  }
}

// The tables are fixed, so the domains grow until the logic is content.
void Structure::close_domains() {
  for (std::array<ByWorld, kSorts.size()> before{}; before != domains_;) {
    before = domains_;
    for (Value world = 0; world < worlds_; ++world) {
      for (const std::size_t symbol : logic_.symbols) {
        if (logic_.is_local[symbol]) add_local_values(symbol, world);
      }
      Set seen = 0;
      for (const ByWorld& relation : relations_) seen |= relation[world];
      for (; seen != 0; seen &= seen - 1) {
        for (const Sort sort : kSorts) {
          Set& here = domains_[sort][world];
          Set& there = domains_[sort][std::countr_zero(seen)];
          if (logic_.domains[sort] == Domains::kCumulative) there |= here;
          if (logic_.domains[sort] == Domains::kDecreasing) here |= there;
        }
      }
    }
  }
}

void Structure::add_local_values(std::size_t symbol, Value world) {
  const Symbol& declared = kSymbols[symbol];
  const bool is_unary = declared.arguments == std::vector{kIndividual};
  if (declared.arguments.empty() || is_unary) {
    Sort sort = declared.result;
    if (is_unary) sort = sort == kFormula ? kProperty : kFunction;
    ByWorld values{};
    for (Value at = 0; at < worlds_; ++at) values[at] = partly_applied(symbol, at, {});
    domains_[sort][world] |= Set{1} << pack(sort, values, world);
  }
  if (declared.result == kFormula) return;
  const auto exists = [&](Sort sort, Value argument) { return has(domain(sort, world), argument); };
  for (const std::vector<Value>& arguments : all_arguments(declared)) {
    if (std::ranges::equal(declared.arguments, arguments, exists))
      domains_[kIndividual][world] |= Set{1} << entry(symbol, world, arguments);
  }
}

Value Structure::count(Sort sort) const {
  switch (sort) {
    case kIndividual: return individuals_;
    case kFormula: return 1U << worlds_;
    case kFunction: return individuals_ == 2 ? 4 : 27;
    case kProperty: return 1U << (worlds_ * individuals_);
    default: return individuals_ * individuals_;
  }
}

Set Structure::successors(std::size_t relation, Value world) const {
  return relation == Expression::kAllWorlds ? all_worlds() : relations_[relation][world];
}

// This meets all of Carmo and Jones's conditions.
bool Structure::is_obligatory(Set context, Set duty) const {
  return (context & duty) != 0 && (context & ideal_worlds_ & ~duty) == 0;
}

// Individuals lean to the first, or local terms would fill every domain.
Value Structure::entry(std::size_t symbol, Value world, const std::vector<Value>& arguments) const {
  std::uint64_t hash = stir(stir(salt_, symbol), logic_.is_flexible[symbol] ? world : 0);
  for (const Value argument : arguments) hash = stir(hash, argument);
  hash = stir(hash, 0) >> 8;
  if (kSymbols[symbol].result == kFormula) return hash % 2;
  return hash % 3 == 0 ? 0 : hash / 3 % individuals_;
}

std::vector<std::vector<Value>> Structure::all_arguments(const Symbol& symbol) const {
  std::vector<std::vector<Value>> all{{}};
  for (const Sort sort : symbol.arguments) {
    for (const std::vector<Value>& shorter : std::exchange(all, {})) {
      for (Value last = 0; last < count(sort); ++last) all.emplace_back(shorter).push_back(last);
    }
  }
  return all;
}

}  // namespace pride::hunt::modal
