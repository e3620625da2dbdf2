// Writes the tables of compiled_portfolio.hpp to the file that it is given.
#include <fstream>
#include <iomanip>
#include <sstream>

#include "strategies/options.hpp"
#include "strategies/portfolio.hpp"

int main(int argc, char** argv) {
  using namespace pride;
  if (argc != 2) return 2;
  std::ostringstream members;
  std::ostringstream values;
  members << std::hexfloat;
  values << std::hexfloat;
  const std::span<const Option> options = strategy_options();
  for (const Member& member : default_portfolio().members) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < options.size(); ++i) {
      if (options[i].get(member.strategy) == options[i].get(Strategy())) continue;
      values << '{' << i << ", " << options[i].get(member.strategy) << "},\n";
      ++count;
    }
    members << '{' << std::quoted(member.name) << ", AgentKind{" << static_cast<int>(member.kind)
            << "}, " << member.share << ", " << member.required.to_ulong() << ", "
            << member.excluded.to_ulong() << ", " << count << "},\n";
  }
  std::ofstream out(argv[1]);
  out << "#include \"strategies/compiled/compiled_portfolio.hpp\"\n"
      << "namespace pride {\n"
      << "constexpr CompiledMember kMembers[] = {\n"
      << members.str() << "};\n"
      << "constexpr CompiledValue kValues[] = {\n"
      << values.str() << "};\n"
      << "const std::span<const CompiledMember> kCompiledMembers = kMembers;\n"
      << "const std::span<const CompiledValue> kCompiledValues = kValues;\n"
      << "}\n"
      << std::flush;
  return out ? 0 : 1;
}
