#include <iostream>
#include <sstream>

#include "tests/hunt/modal/hunt.hpp"

int main(int argc, char** argv) {
  std::uint64_t first_seed = 0;
  std::uint64_t problems = 0;
  if (argc != 3 || !(std::istringstream(argv[1]) >> first_seed) ||
      !(std::istringstream(argv[2]) >> problems)) {
    std::cerr << "usage: modal_hunt FIRST_SEED PROBLEMS\n";
    return 2;
  }
  return report(pride::hunt::modal::hunt(first_seed, problems, std::cout), std::cout);
}
