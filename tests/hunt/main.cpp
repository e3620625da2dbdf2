#include <iostream>
#include <sstream>

#include "tests/hunt/hunt.hpp"

int main(int argc, char** argv) {
  std::stringstream arguments;
  for (int i = 1; i < argc; ++i) arguments << argv[i] << ' ';
  pride::hunt::Round round{};
  if (argc != 4 || !(arguments >> round.first_seed >> round.problems >> round.seeds_per_rival) ||
      round.seeds_per_rival == 0) {
    std::cerr << "usage: hunt FIRST_SEED PROBLEMS SEEDS_PER_RIVAL\n";
    return 2;
  }
  return report(pride::hunt::hunt(round, std::cout), std::cout);
}
