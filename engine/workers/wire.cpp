#include "engine/workers/wire.hpp"

#include <poll.h>
#include <unistd.h>

#include <climits>

#include "engine/limits/output.hpp"

namespace pride {
namespace {

// No padding, so that every byte that is written has a value.
struct Header {
  std::uint64_t kind;
  Ticket ticket;
  std::int64_t number;
  std::uint64_t size;  // of the text that follows
};

constexpr std::size_t kLargestPiece = PIPE_BUF - sizeof(Header);

void send(int pipe, Header header, std::string_view text) {
  header.size = text.size();
  write_all(pipe, std::string(reinterpret_cast<const char*>(&header), sizeof header).append(text),
            Patience());
}

bool read_all(int pipe, char* place, std::size_t size) {
  while (size > 0) {
    const ssize_t count = read(pipe, place, size);
    if (count == 0 || (count < 0 && errno != EINTR)) return false;
    if (count < 0) continue;
    place += count;
    size -= count;
  }
  return true;
}

bool receive(int pipe, Header& header, std::string& text) {
  if (!read_all(pipe, reinterpret_cast<char*>(&header), sizeof header)) return false;
  text.resize(header.size);
  return read_all(pipe, text.data(), text.size());
}

std::uint64_t code_of(auto kind) { return static_cast<std::uint64_t>(kind); }

}  // namespace

void send_instruction(int pipe, const Instruction& instruction) {
  // No path has a null character.
  std::string text;
  for (const std::string& path : instruction.includes) text.append(path).push_back('\0');
  send(pipe, {code_of(instruction.kind), instruction.ticket, std::ssize(instruction.includes), 0},
       text + instruction.task);
}

std::optional<Instruction> receive_instruction(int pipe) {
  Header header{};
  std::string text;
  if (!receive(pipe, header, text)) return std::nullopt;
  Instruction instruction{static_cast<Instruction::Kind>(header.kind), header.ticket};
  std::size_t start = 0;
  while (std::ssize(instruction.includes) < header.number)
    start += instruction.includes.emplace_back(text.c_str() + start).size() + 1;
  instruction.task = text.substr(start);
  return instruction;
}

void send_reply(int pipe, Ticket ticket, std::string_view text, int exit_code) {
  for (; text.size() > kLargestPiece; text.remove_prefix(kLargestPiece))
    send(pipe, {code_of(Piece::Kind::kPart), ticket, 0, 0}, text.substr(0, kLargestPiece));
  send(pipe, {code_of(Piece::Kind::kLast), ticket, exit_code, 0}, text);
}

void send_end(int pipe, Ticket ticket, int status) {
  send(pipe, {code_of(Piece::Kind::kEnded), ticket, status, 0}, "");
}

std::optional<Piece> receive_piece(int pipe) {
  pollfd watched{pipe, POLLIN, 0};
  Header header{};
  std::string text;
  if (poll(&watched, 1, 0) <= 0 || !receive(pipe, header, text)) return std::nullopt;
  return Piece{static_cast<Piece::Kind>(header.kind), header.ticket,
               static_cast<int>(header.number), std::move(text)};
}

}  // namespace pride
