#include "cli/commands/commands.hpp"

#include <algorithm>
#include <numeric>

#include "cli/printout_queue.hpp"
#include "cli/problem_list.hpp"
#include "core/tptp/loader.hpp"

namespace pride {
namespace {

int prove_all(const Request& request, const ProblemList& list) {
  std::vector<Words> includes;
  for (const std::string& path : list.paths)
    includes.push_back(leading_includes(path, list.library));
  std::vector<std::size_t> order(list.paths.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {},
                           [&](std::size_t place) -> const Words& { return includes[place]; });
  const auto task_at = [&](std::size_t place) {
    return Task{request.options, list.library, list.paths[place]};
  };

  Pool pool(task_crew(), request.jobs);
  std::map<Ticket, std::size_t> places;
  for (const std::size_t place : order)
    places[pool.prove(task_at(place).packed(), std::move(includes[place]), list.library)] = place;
  PrintoutQueue printouts;
  while (!places.empty()) {
    Reply reply = pool.wait().value();
    const std::size_t place = places.extract(reply.ticket).mapped();
    printouts.add(place, printout_of(task_at(place), std::move(reply)));
  }
  return printouts.exit_code();
}

}  // namespace

void batch_command(const Request& request) {
  std::_Exit(prove_all(request, read_problem_list(request.problem, request.reading.library)));
}

}  // namespace pride
