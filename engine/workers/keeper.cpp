#include "engine/workers/keeper.hpp"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <map>

#include "engine/limits/signals.hpp"

namespace pride {
namespace {

Descriptor watch_children() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  sigprocmask(SIG_BLOCK, &signals, nullptr);
  return Descriptor(signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK));
}

class Keeper {
 public:
  Keeper(const Crew& crew, Descriptor instructions, int replies)
      : crew_(crew), instructions_(std::move(instructions)), replies_(replies) {}

  [[noreturn]] void serve() {
    while (!is_quitting_ || !goals_.empty()) {
      std::array watched{pollfd{deaths_.number(), POLLIN, 0},
                         pollfd{instructions_.number(), POLLIN, 0}};
      poll(watched.data(), watched.size(), -1);
      if (watched[0].revents != 0) reap();
      if (watched[1].revents == 0) continue;
      const std::optional<Instruction> instruction = receive_instruction(instructions_.number());
      if (!instruction) break;
      follow(*instruction);
    }
    std::_Exit(0);
  }

 private:
  void follow(const Instruction& instruction) {
    switch (instruction.kind) {
      case Instruction::Kind::kLoad: return load(instruction);
      case Instruction::Kind::kProve: return start(instruction);
      case Instruction::Kind::kQuit: is_quitting_ = true; return;
      case Instruction::Kind::kCancel:
        for (const auto& [process, ticket] : goals_) {
          if (ticket == instruction.ticket) cancel_run(process);
        }
    }
  }

  void load(const Instruction& instruction) {
    crew_.load(theory_, instruction, [&](std::string_view reply, int exit_code) {
      send_reply(replies_, instruction.ticket, reply, exit_code);
      // The theory is spoilt, but the goals that have started have their own.
      is_quitting_ = exit_code != 0;
      if (is_quitting_) serve();
    });
  }

  void start(const Instruction& instruction) {
    const int process = fork_dependent();
    if (process < 0) return send_end(replies_, instruction.ticket, 0);
    if (process > 0) {
      goals_.emplace(process, instruction.ticket);
      return;
    }
    instructions_.close();
    crew_.prove(theory_, instruction, [&](std::string_view reply, int exit_code) {
      send_reply(replies_, instruction.ticket, reply, exit_code);
    });
  }

  void reap() {
    for (signalfd_siginfo death{}; read(deaths_.number(), &death, sizeof death) > 0;) {
    }
    int status = 0;
    for (int process = 0; (process = waitpid(-1, &status, WNOHANG)) > 0;) {
      if (const auto goal = goals_.extract(process)) send_end(replies_, goal.mapped(), status);
    }
  }

  const Crew& crew_;
  Descriptor instructions_;
  int replies_;
  Descriptor deaths_ = watch_children();
  LoadedTheory theory_;
  std::map<int, Ticket> goals_;  // by process
  bool is_quitting_ = false;
};

}  // namespace

int fork_dependent() {
  const int parent = getpid();
  const int child = fork();
  if (child != 0) return child;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) std::_Exit(0);
  return 0;
}

void keep_theory(const Crew& crew, Descriptor instructions, int replies) {
  Keeper(crew, std::move(instructions), replies).serve();
}

}  // namespace pride
