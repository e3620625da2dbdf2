// What passes between a pool and its processes. Each keeper has a pipe for its instructions, and
// all processes reply on one other.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pride {

using Ticket = std::uint64_t;

struct Instruction {
  enum class Kind : std::uint8_t { kLoad, kProve, kCancel, kQuit };

  Kind kind;
  Ticket ticket = 0;
  std::string task = {};
  // For kLoad, files to read in the place of the task's. For kProve, those that need no reading.
  std::vector<std::string> includes = {};
};

// If the keeper has died, the pool hears of it otherwise.
void send_instruction(int pipe, const Instruction& instruction);
// None if the pipe has been closed.
std::optional<Instruction> receive_instruction(int pipe);

// Small enough to be written at once, so that those of several processes do not mix.
struct Piece {
  enum class Kind : std::uint8_t {
    kPart,
    kLast,
    kEnded,  // the goal's process is gone; `code` is its status as waitpid gives it
  };

  Kind kind;
  Ticket ticket;
  int code;
  std::string text;
};

void send_reply(int pipe, Ticket ticket, std::string_view text, int exit_code);
void send_end(int pipe, Ticket ticket, int status);
// None if none is waiting.
std::optional<Piece> receive_piece(int pipe);

}  // namespace pride
