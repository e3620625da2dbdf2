// Gives each of many goals a process of its own, on theories that are loaded once. The pool does no
// more than pass instructions and replies, so no goal can harm it. Its process must have a single
// thread, and have called take_over_signals().
#pragma once

#include <poll.h>

#include <deque>
#include <list>
#include <map>
#include <span>

#include "engine/workers/keeper.hpp"

namespace pride {

struct Reply {
  enum class Kind : std::uint8_t {
    kDelivered,
    kCancelled,  // before it began
    kNoTheory,   // its theory has failed to load
    kLost,       // its process has died; the text says how
  };

  Kind kind;
  Ticket ticket;
  int exit_code = 0;
  std::string text = {};
};

class Pool {
 public:
  // Throws std::system_error, here and later, if the machine has no pipe or process to spare.
  Pool(Crew crew, std::size_t jobs);
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool();

  // Each ticket gets one reply. A theory goes by the ticket of its loading.
  Ticket load(std::string task);
  Ticket prove(std::string task, Ticket theory);
  // For a problem in a file that starts by including these. Problems that follow each other share
  // what they can, so it pays to sort them by their includes.
  Ticket prove(std::string task, std::vector<std::string> includes, std::string library);
  // The goals that were given before are still proved.
  void unload(Ticket theory);
  void cancel(Ticket ticket);

  // Waits for a reply, or until something has happened to one of `others`.
  std::optional<Reply> wait(std::span<pollfd> others = {});
  // A signal has come. All is then cancelled, now and later.
  bool is_interrupted() const { return is_interrupted_; }

 private:
  struct Job {
    Instruction instruction;
    std::optional<Ticket> theory;
    std::string library = {};
  };
  struct Keeper {
    int process;
    Descriptor instructions;
    std::optional<Ticket> theory;  // none if it holds includes
    std::vector<std::string> includes = {};
    std::string library = {};  // where their own includes were looked for
    std::optional<Ticket> loading = {};
    bool is_quitting = false;
  };
  struct Running {
    Keeper* keeper;
    std::string reply = {};
  };

  Keeper& hire(std::optional<Ticket> theory);
  void start_loading(Keeper& keeper, const Instruction& instruction);
  static void dismiss(Keeper& keeper);

  void dispatch();
  bool dispatch_on_theory(Job& job);
  bool dispatch_on_includes(Job& job);
  Keeper& keeper_for(const std::vector<std::string>& includes, const std::string& library);
  void start(Keeper& keeper, const Instruction& instruction);

  void take_pieces();
  void end(Reply reply);
  void bury(Keeper& keeper);
  void interrupt();

  Crew crew_;
  std::size_t jobs_;
  Pipe replies_ = open_pipe();
  Descriptor signals_;
  Ticket last_ticket_ = 0;
  std::list<Job> waiting_;
  std::map<Ticket, Running> running_;
  std::size_t proving_ = 0;
  std::list<Keeper> keepers_;  // those with includes in the order of their last use
  std::vector<std::string> last_includes_;
  std::vector<std::string> failed_includes_;
  std::deque<Reply> ready_;
  bool is_interrupted_ = false;
};

}  // namespace pride
