#include "cli/commands/commands.hpp"

#include <unistd.h>

#include <array>
#include <climits>

#include "cli/protocol.hpp"
#include "core/text/source.hpp"
#include "core/tptp/loader.hpp"

namespace pride {
namespace {

// Reads and writes only when it need not wait, so a client may send any number of requests before
// it reads a reply.
class Server {
 public:
  explicit Server(const Request& request)
      : defaults_{request.options, request.reading.library}, pool_(task_crew(), request.jobs) {
    defaults_.options["json"] = {};
    defaults_.id = "null";
  }

  int run() {
    while (is_listening() || !pending_.empty() || !unwritten_.empty()) {
      std::array streams{pollfd{is_listening() ? STDIN_FILENO : -1, POLLIN, 0},
                         pollfd{unwritten_.empty() ? -1 : STDOUT_FILENO, POLLOUT, 0}};
      if (std::optional<Reply> reply = pool_.wait(streams)) pass_on(std::move(*reply));
      if (streams[0].revents != 0) read_some();
      if (streams[1].revents != 0) write_some();
    }
    return pool_.is_interrupted() ? 1 : 0;
  }

 private:
  struct Theory {
    Ticket ticket;
    Options options;
  };

  bool is_listening() const { return !has_input_ended_ && !pool_.is_interrupted(); }

  void read_some() {
    std::array<char, 1 << 16> buffer{};
    const ssize_t count = read(STDIN_FILENO, buffer.data(), buffer.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) return;
    has_input_ended_ = count <= 0;
    for (const char letter :
         has_input_ended_ ? std::string_view("\n") : std::string_view(buffer.data(), count)) {
      if (letter == '\n') {
        take(std::exchange(line_, {}));
      } else if (line_.size() <= kMostInputBytes) {
        line_ += letter;
      }
    }
  }

  // A writable pipe takes this much without blocking.
  void write_some() {
    const std::string_view part = std::string_view(unwritten_.front()).substr(written_, PIPE_BUF);
    print(part);
    written_ += part.size();
    if (written_ < unwritten_.front().size()) return;
    unwritten_.pop_front();
    written_ = 0;
  }

  void take(const std::string& line) {
    if (line.find_first_not_of(" \t\r") == std::string::npos) return;
    Message message{.task = defaults_};
    try {
      if (line.size() > kMostInputBytes) throw UsageError("the line is too long");
      read_message(line, message);
      follow(message, line);
    } catch (const UsageError& error) {
      answer(message, {Status::kUsageError, error.what()});
    } catch (const PortfolioError& error) {
      answer(message, {Status::kUsageError, error.what()});
    } catch (const std::system_error& error) {
      answer(message, {Status::kError, error.what()});
    }
  }

  void follow(Message& message, const std::string& line) {
    switch (message.kind) {
      case Message::Kind::kLoad: return load(message);
      case Message::Kind::kProve: return prove(message, line);
      case Message::Kind::kUnload:
        pool_.unload(theory_of(message).ticket);
        theories_.erase(*message.theory);
        break;
      case Message::Kind::kCancel:
        for (const auto& [ticket, task] : pending_) {
          if (task.id == message.target) pool_.cancel(ticket);
        }
    }
    answer(message, {Status::kSuccess});
  }

  // The new theory takes the place of one with the same name.
  void load(const Message& message) {
    const Ticket ticket = pool_.load(message.task.packed());
    if (theories_.contains(*message.theory)) pool_.unload(theory_of(message).ticket);
    theories_[*message.theory] = {ticket, message.task.options};
    await(ticket, message.task);
  }

  void prove(Message& message, const std::string& line) {
    Task& task = message.task;
    if (!message.theory) {
      Words includes = task.file ? leading_includes(*task.file, task.library) : Words();
      return await(pool_.prove(task.packed(), std::move(includes), task.library), task);
    }
    // A goal's options go on top of its theory's.
    const Theory& theory = theory_of(message);
    task.options = theory.options;
    read_message(line, message);
    await(pool_.prove(task.packed(), theory.ticket), task);
  }

  const Theory& theory_of(const Message& message) const {
    const auto theory = theories_.find(*message.theory);
    if (theory == theories_.end())
      throw UsageError("no theory " + mention(*message.theory) + " is loaded");
    return theory->second;
  }

  void await(Ticket ticket, Task task) {
    task.text.reset();
    task.axioms.reset();
    pending_.emplace(ticket, std::move(task));
  }

  void pass_on(Reply reply) {
    const Task task = std::move(pending_.extract(reply.ticket).mapped());
    unwritten_.push_back(printout_of(task, std::move(reply)).text);
  }

  void answer(const Message& message, const Result& result) {
    Task task = defaults_;
    task.id = message.task.id;
    unwritten_.push_back(printout_of(task.request(), result).text);
  }

  Task defaults_;
  Pool pool_;
  std::map<std::string, Theory> theories_;
  std::map<Ticket, Task> pending_;
  std::string line_;
  bool has_input_ended_ = false;
  std::deque<std::string> unwritten_;
  std::size_t written_ = 0;  // of the first
};

}  // namespace

void serve_command(const Request& request) {
  const int exit_code = Server(request).run();
  std::_Exit(exit_code);
}

}  // namespace pride
