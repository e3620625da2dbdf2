#include "engine/workers/pool.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <system_error>

#include "engine/limits/signals.hpp"

namespace pride {
namespace {

using Paths = std::vector<std::string>;

constexpr std::ptrdiff_t kMostKeepersOfIncludes = 4;

std::size_t common_length(const Paths& some, const Paths& others) {
  return std::ranges::mismatch(some, others).in1 - some.begin();
}

bool starts_with(const Paths& whole, const Paths& start) {
  return common_length(whole, start) == start.size();
}

std::string cause_of_death(int status) {
  if (!WIFSIGNALED(status)) return "its process has ended without a result";
  return std::string("its process has died: ") + strsignal(WTERMSIG(status));
}

}  // namespace

Pool::Pool(Crew crew, std::size_t jobs)
    : crew_(std::move(crew)), jobs_(jobs), signals_(open_ending_signals()) {}

Pool::~Pool() {
  for (const Keeper& keeper : keepers_) kill(keeper.process, SIGKILL);
  for (const Keeper& keeper : keepers_) waitpid(keeper.process, nullptr, 0);
}

Ticket Pool::load(std::string task) {
  const Ticket ticket = ++last_ticket_;
  start_loading(hire(ticket), {Instruction::Kind::kLoad, ticket, std::move(task)});
  return ticket;
}

Ticket Pool::prove(std::string task, Ticket theory) {
  waiting_.push_back({{Instruction::Kind::kProve, ++last_ticket_, std::move(task)}, theory});
  return last_ticket_;
}

// Where problems only add includes, all are kept. Otherwise the last ones are likely to be the
// problem's own, and to keep them would spoil the keeper for the next.
Ticket Pool::prove(std::string task, Paths includes, std::string library) {
  Paths shared = includes;
  if (!starts_with(includes, last_includes_))
    shared.resize(common_length(includes, last_includes_));
  if (!includes.empty()) last_includes_ = std::move(includes);
  waiting_.push_back(
      {{Instruction::Kind::kProve, ++last_ticket_, std::move(task), std::move(shared)},
       {},
       std::move(library)});
  return last_ticket_;
}

void Pool::unload(Ticket theory) { waiting_.push_back({{Instruction::Kind::kQuit}, theory}); }

void Pool::cancel(Ticket ticket) {
  if (const auto running = running_.find(ticket); running != running_.end()) {
    Keeper& keeper = *running->second.keeper;
    if (keeper.loading != ticket)
      return send_instruction(keeper.instructions.number(), {Instruction::Kind::kCancel, ticket});
    kill(keeper.process, SIGKILL);
    end({Reply::Kind::kCancelled, ticket});
  } else if (std::erase_if(waiting_,
                           [&](const Job& job) { return job.instruction.ticket == ticket; }) > 0) {
    ready_.push_back({Reply::Kind::kCancelled, ticket});
  }
}

std::optional<Reply> Pool::wait(std::span<pollfd> others) {
  for (pollfd& other : others) other.revents = 0;
  for (dispatch(); ready_.empty(); dispatch()) {
    if (std::ranges::any_of(others, &pollfd::revents)) return std::nullopt;
    std::vector<pollfd> watched(others.begin(), others.end());
    // A pipe that has lost its reader is reported without asking.
    for (const Keeper& keeper : keepers_) watched.push_back({keeper.instructions.number(), 0, 0});
    watched.push_back({replies_.reading.number(), POLLIN, 0});
    watched.push_back({is_interrupted_ ? -1 : signals_.number(), POLLIN, 0});
    poll(watched.data(), watched.size(), -1);
    std::copy_n(watched.begin(), others.size(), others.begin());
    take_pieces();
    auto keeper = keepers_.begin();
    for (const pollfd& pipe : std::span(watched).subspan(others.size(), keepers_.size())) {
      if (pipe.revents != 0) bury(*keeper);
      keeper = pipe.revents != 0 ? keepers_.erase(keeper) : std::next(keeper);
    }
    if (watched.back().revents == 0) continue;
    interrupt();
    if (!others.empty()) return std::nullopt;
  }
  Reply reply = std::move(ready_.front());
  ready_.pop_front();
  return reply;
}

Pool::Keeper& Pool::hire(std::optional<Ticket> theory) {
  Pipe instructions = open_pipe();
  const int process = fork_dependent();
  if (process < 0)
    throw std::system_error(errno, std::generic_category(), "cannot start a process");
  if (process > 0)
    return keepers_.emplace_back(Keeper{process, std::move(instructions.writing), theory});
  keepers_.clear();
  instructions.writing.close();
  replies_.reading.close();
  keep_theory(crew_, std::move(instructions.reading), replies_.writing.number());
}

void Pool::start_loading(Keeper& keeper, const Instruction& instruction) {
  keeper.loading = instruction.ticket;
  running_.emplace(instruction.ticket, Running{&keeper});
  send_instruction(keeper.instructions.number(), instruction);
}

void Pool::dismiss(Keeper& keeper) {
  keeper.is_quitting = true;
  send_instruction(keeper.instructions.number(), {Instruction::Kind::kQuit});
}

// In the order of asking, but a job that waits for its theory holds up no other.
void Pool::dispatch() {
  bool awaits_includes = false;
  for (auto job = waiting_.begin();
       job != waiting_.end() && (proving_ < jobs_ || is_interrupted_);) {
    bool is_done = true;
    if (is_interrupted_) {
      if (job->instruction.kind == Instruction::Kind::kProve)
        ready_.push_back({Reply::Kind::kCancelled, job->instruction.ticket});
    } else if (job->theory) {
      is_done = dispatch_on_theory(*job);
    } else {
      is_done = !awaits_includes && dispatch_on_includes(*job);
      awaits_includes = !is_done;
    }
    job = is_done ? waiting_.erase(job) : std::next(job);
  }
}

bool Pool::dispatch_on_theory(Job& job) {
  const auto keeper = std::ranges::find(keepers_, job.theory, &Keeper::theory);
  const bool is_there = keeper != keepers_.end() && !keeper->is_quitting;
  if (is_there && keeper->loading) return false;
  if (job.instruction.kind == Instruction::Kind::kQuit) {
    if (is_there) dismiss(*keeper);
  } else if (is_there) {
    start(*keeper, job.instruction);
  } else {
    ready_.push_back({Reply::Kind::kNoTheory, job.instruction.ticket});
  }
  return true;
}

bool Pool::dispatch_on_includes(Job& job) {
  if (std::ranges::any_of(keepers_,
                          [](const Keeper& keeper) { return !keeper.theory && keeper.loading; }))
    return false;
  Paths& includes = job.instruction.includes;
  // They may need the problem's logic. If they are at fault, reading the problem will say why.
  if (!failed_includes_.empty() && starts_with(includes, failed_includes_)) includes.clear();
  Keeper& keeper = keeper_for(includes, job.library);
  if (keeper.includes == includes) {
    start(keeper, job.instruction);
    return true;
  }
  const Paths missing(includes.begin() + std::ssize(keeper.includes), includes.end());
  keeper.includes = includes;
  start_loading(keeper, {Instruction::Kind::kLoad, ++last_ticket_, job.instruction.task, missing});
  return false;
}

// The one that lacks the fewest.
Pool::Keeper& Pool::keeper_for(const Paths& includes, const std::string& library) {
  const auto holds_includes = [](const Keeper& keeper) {
    return !keeper.theory && !keeper.is_quitting;
  };
  auto best = keepers_.end();
  for (auto keeper = keepers_.begin(); keeper != keepers_.end(); ++keeper) {
    if (!holds_includes(*keeper) || keeper->library != library ||
        !starts_with(includes, keeper->includes))
      continue;
    if (best == keepers_.end() || keeper->includes.size() > best->includes.size()) best = keeper;
  }
  if (best != keepers_.end()) {
    keepers_.splice(keepers_.end(), keepers_, best);
    return *best;
  }
  if (std::ranges::count_if(keepers_, holds_includes) >= kMostKeepersOfIncludes)
    dismiss(*std::ranges::find_if(keepers_, holds_includes));
  Keeper& keeper = hire(std::nullopt);
  keeper.library = library;
  return keeper;
}

void Pool::start(Keeper& keeper, const Instruction& instruction) {
  ++proving_;
  running_.emplace(instruction.ticket, Running{&keeper});
  send_instruction(keeper.instructions.number(), instruction);
}

void Pool::take_pieces() {
  while (std::optional<Piece> piece = receive_piece(replies_.reading.number())) {
    const auto running = running_.find(piece->ticket);
    if (running == running_.end()) continue;
    std::string& text = running->second.reply += piece->text;
    if (piece->kind == Piece::Kind::kLast)
      end({Reply::Kind::kDelivered, piece->ticket, piece->code, std::move(text)});
    if (piece->kind == Piece::Kind::kEnded)
      end({Reply::Kind::kLost, piece->ticket, 0, cause_of_death(piece->code)});
  }
}

void Pool::end(Reply reply) {
  Keeper& keeper = *running_.extract(reply.ticket).mapped().keeper;
  if (keeper.loading == reply.ticket) {
    keeper.loading.reset();
    keeper.is_quitting = reply.kind != Reply::Kind::kDelivered || reply.exit_code != 0;
    if (keeper.is_quitting && !keeper.theory) failed_includes_ = keeper.includes;
    if (!keeper.theory) return;
  } else {
    --proving_;
  }
  ready_.push_back(std::move(reply));
}

void Pool::bury(Keeper& keeper) {
  int status = 0;
  waitpid(keeper.process, &status, 0);
  std::vector<Ticket> orphans;
  for (const auto& [ticket, running] : running_) {
    if (running.keeper == &keeper) orphans.push_back(ticket);
  }
  for (const Ticket ticket : orphans) end({Reply::Kind::kLost, ticket, 0, cause_of_death(status)});
}

void Pool::interrupt() {
  is_interrupted_ = true;
  std::vector<Ticket> tickets;
  for (const auto& [ticket, running] : running_) tickets.push_back(ticket);
  for (const Ticket ticket : tickets) cancel(ticket);
}

}  // namespace pride
