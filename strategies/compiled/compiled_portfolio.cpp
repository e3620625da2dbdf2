#include "strategies/compiled/compiled_portfolio.hpp"

#include "strategies/options.hpp"

namespace pride {

Portfolio compiled_portfolio() {
  Portfolio portfolio;
  portfolio.members.reserve(kCompiledMembers.size());
  const std::span<const Option> options = strategy_options();
  std::span<const CompiledValue> values = kCompiledValues;
  for (const CompiledMember& compiled : kCompiledMembers) {
    Member& member = portfolio.members.emplace_back(Member{std::string(compiled.name),
                                                           compiled.kind,
                                                           compiled.share,
                                                           compiled.required,
                                                           compiled.excluded,
                                                           {},
                                                           {}});
    for (const auto& [option, value] : values.first(compiled.values))
      options[option].set(member.strategy, value);
    values = values.subspan(compiled.values);
  }
  return portfolio;
}

}  // namespace pride
