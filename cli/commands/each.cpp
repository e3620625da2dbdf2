#include "cli/commands/commands.hpp"

#include <sstream>

#include "cli/printout_queue.hpp"

namespace pride {
namespace {

// The conjectures share the time. Each gets an equal part of what is left, and one that needs more
// gets another turn if the others have left it enough.
class Each {
 public:
  explicit Each(const Request& request)
      : request_(request), task_{request.options, request.reading.library} {
    task_.problem = request.problem;
  }

  int run() {
    Task loading = task_;
    loading.file = request_.problem;
    theory_ = pool_.load(loading.packed());
    const Printout loaded = printout_of(loading, pool_.wait().value());
    if (loaded.exit_code != 0) {
      printouts_.add(0, loaded);
    } else if (loaded.text.empty()) {
      printouts_.add(0, printout_of(request_, {Status::kInputError,
                                               "--each needs a problem with a conjecture"}));
    } else {
      std::istringstream names(loaded.text);
      for (std::string name; std::getline(names, name);) open_.push_back({open_.size(), name});
      for (; !open_.empty(); open_.pop_front()) take_turn(open_.front());
    }
    return printouts_.exit_code();
  }

 private:
  struct Conjecture {
    std::size_t position;
    std::string name;
    Seconds time_had{0};
    Printout failure = {};
  };

  void take_turn(Conjecture conjecture) {
    constexpr Seconds kShortestTurn{0.001};
    const Clock::time_point start = Clock::now();
    const Seconds turn =
        std::max(kShortestTurn, Seconds(end_ - start) / static_cast<double>(open_.size()));
    if (turn < kGrowth * conjecture.time_had)
      return printouts_.add(conjecture.position, std::move(conjecture.failure));
    Task task = task_;
    task.options["timeout"] = {std::to_string(turn.count())};
    task.conjecture = conjecture.position;
    task.conjecture_name = conjecture.name;
    pool_.prove(task.packed(), theory_);
    Printout printout = printout_of(task, pool_.wait().value());
    const bool has_timed_out = printout.exit_code == 1 && kGrowth * (Clock::now() - start) > turn;
    if (has_timed_out && !pool_.is_interrupted()) {
      open_.push_back({conjecture.position, conjecture.name, turn, std::move(printout)});
    } else {
      printouts_.add(conjecture.position, std::move(printout));
    }
  }

  // A turn starts afresh, so it must be this much longer than the last to be worth it.
  static constexpr double kGrowth = 1.5;

  const Request& request_;
  const std::chrono::time_point<Clock, Seconds> end_ =
      Clock::now() + Seconds(request_.limits.seconds);
  Task task_;
  Pool pool_{task_crew(), 1};
  Ticket theory_ = 0;
  std::deque<Conjecture> open_;
  PrintoutQueue printouts_;
};

}  // namespace

void each_command(const Request& request) {
  const int exit_code = Each(request).run();
  std::_Exit(exit_code);
}

}  // namespace pride
