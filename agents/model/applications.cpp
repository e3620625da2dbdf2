#include "agents/model/applications.hpp"

namespace pride::model {

Element Applications::result_of(CellSpan key) {
  constexpr std::uint64_t kMostClausesToTie = 300;
  setting_.meter.tick(3 + key.size() / 2);
  if (const std::optional<Element> known = results_.find(key)) return *known;
  const SymbolId symbol = key[0];
  const CellSpan arguments = key.subspan(1);
  const std::vector<Type> sorts = argument_sorts(symbol);
  const std::uint64_t cases = cells_.count_cases(arguments, sorts);
  if (cases == 1) return entry(key);

  Type sort = result_sort(symbol);
  const Element result = cells_.fresh(sort);
  const std::uint32_t application = results_.insert(key, result);
  if (cases * setting_.domains.size(sort) > kMostClausesToTie) {
    for (std::size_t i = 0; i < sorts.size(); ++i) {
      if (sorts[i]->is_bool()) circuit_.define(arguments[i]);
    }
    untied_.push_back(application);
    return result;
  }
  cells_.for_each_case({arguments.begin(), arguments.end()}, sorts,
                       [&](CellSpan concrete, std::vector<Bit>& excuses) {
                         key_.assign(1, symbol);
                         key_.insert(key_.end(), concrete.begin(), concrete.end());
                         cells_.equate(entry(key_), result, sort, excuses);
                       });
  return result;
}

Element Applications::entry(CellSpan key) {
  setting_.meter.tick(3 + key.size() / 2);
  if (setting_.makes_tuples(key[0])) return setting_.otherwise(key);
  if (fixed_ != nullptr) return fixed_->find(key).value_or(0);
  if (const std::optional<Element> known = results_.find(key)) return *known;
  const Element result = cells_.fresh(result_sort(key[0]));
  entries_.push_back(results_.insert(key, result));
  return result;
}

std::optional<Candidate> Applications::read() {
  Candidate candidate;
  for (const std::uint32_t entry : entries_) {
    const CellSpan key = results_.key(entry);
    setting_.meter.tick(5 + key.size() / 2);
    candidate.insert(key, cells_.read(results_.value(entry), result_sort(key[0])).value());
  }
  Dictionary firsts;  // the application that gave the candidate an entry
  bool is_consistent = true;
  for (const std::uint32_t application : untied_) {
    Cells key(results_.key(application).begin(), results_.key(application).end());
    setting_.meter.tick(15 + 2 * key.size());
    const std::vector<Type> sorts = argument_sorts(key[0]);
    for (std::size_t i = 0; i < sorts.size(); ++i)
      key[i + 1] = cells_.read(key[i + 1], sorts[i]).value();
    const Element result = cells_.read(results_.value(application), result_sort(key[0])).value();
    const bool is_given = fixed_ != nullptr || setting_.makes_tuples(key[0]);
    const std::optional<Element> known = is_given ? entry(key) : candidate.find(key);
    if (!known) {
      candidate.insert(key, result);
      firsts.insert(key, application);
    } else if (*known != result) {
      is_consistent = false;
      if (const std::optional<std::uint32_t> first = firsts.find(key)) {
        tie(application, results_.key(*first), results_.value(*first));
      } else {
        tie(application, key, entry(key));
      }
    }
  }
  if (!is_consistent) return std::nullopt;
  return candidate;
}

// Equal arguments give equal results.
void Applications::tie(std::uint32_t application, CellSpan other_key, Element other_result) {
  const CellSpan key = results_.key(application);
  const std::vector<Type> sorts = argument_sorts(key[0]);
  std::vector<Bit> excuses;
  for (std::size_t i = 0; i < sorts.size(); ++i)
    excuses.push_back(negated(cells_.equal(key[i + 1], other_key[i + 1], sorts[i])));
  excuses.push_back(cells_.equal(results_.value(application), other_result, result_sort(key[0])));
  circuit_.add_clause(excuses);
}

std::vector<Type> Applications::argument_sorts(SymbolId symbol) const {
  setting_.meter.tick(4);
  std::vector<Type> sorts;
  for (Type type = setting_.signature.symbol(symbol).type; type->is_function();
       type = type->range())
    cells_.append_sorts(type->domain(), sorts);
  return sorts;
}

}  // namespace pride::model
