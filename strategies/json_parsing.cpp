#include "strategies/json_parsing.hpp"

#include "core/text/source.hpp"
#include "core/text/unicode.hpp"
#include "strategies/json_reading.hpp"
#include "strategies/portfolio.hpp"

namespace pride::json_reading {
namespace {

constexpr std::size_t kDeepest = 16;
constexpr std::string_view kReplacementCharacter = "\xEF\xBF\xBD";

// Nothing in a file tells its code page, so such bytes are marked as unknown and not guessed at.
std::string with_stray_bytes_replaced(std::string_view text) {
  std::string clean;
  while (true) {
    const std::size_t ascii =
        std::ranges::find_if(text, [](char byte) { return (byte & 0x80) != 0; }) - text.begin();
    clean += text.substr(0, ascii);
    text.remove_prefix(ascii);
    if (text.empty()) return clean;
    const std::size_t size = character_size(text);
    clean += size > 0 ? text.substr(0, size) : kReplacementCharacter;
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
}

// Receives the events of the library's parser. Its own callbacks could do the same checks, but
// take quadratic time on a list of objects.
class Builder {
 public:
  Builder(Json& root, bool has_stray_bytes) : root_(root), has_stray_bytes_(has_stray_bytes) {}

  bool null() { return add(nullptr); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(Json::number_integer_t value) { return add(value); }
  bool number_unsigned(Json::number_unsigned_t value) { return add(value); }
  bool number_float(double value, const std::string& /*text*/) { return add(value); }
  bool binary(Json::binary_t& value) { return add(value); }

  bool string(std::string& value) {
    const bool is_prose = !open_.empty() && open_.back().key == "description";
    if (has_stray_bytes_ && !is_prose && value.find(kReplacementCharacter) != std::string::npos)
      refuse(path_at(open_.size()), "this text is not Unicode; save the file as UTF-8");
    return add(std::move(value));
  }

  bool key(std::string& name) {
    if (open_.back().value->contains(name))
      refuse(path_at(open_.size() - 1), "the key " + excerpt(name) + " stands twice in one object");
    open_.back().key = std::move(name);
    return true;
  }

  bool start_object(std::size_t /*size*/) { return open(Json::object()); }
  bool start_array(std::size_t /*size*/) { return open(Json::array()); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  static bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                          const Json::exception& error) {
    constexpr std::size_t kLongest = 300;
    const std::string_view message = error.what();
    throw PortfolioError(harmless(message.substr(message.find(' ') + 1, kLongest)));
  }

 private:
  struct Container {
    Json* value;
    std::string key = {};      // of the entry that is being read, in an object
    std::size_t finished = 0;  // entries
  };

  Json& next_place() {
    if (open_.empty()) return root_;
    Json& container = *open_.back().value;
    return container.is_array() ? container.emplace_back() : container[open_.back().key];
  }

  bool add(Json value) {
    next_place() = std::move(value);
    return finish_entry();
  }

  bool open(Json container) {
    if (open_.size() > kDeepest) refuse(path_at(open_.size()), "nested too deeply");
    open_.push_back({&(next_place() = std::move(container))});
    return true;
  }

  bool close() {
    open_.pop_back();
    return finish_entry();
  }

  bool finish_entry() {
    if (!open_.empty()) ++open_.back().finished;
    return true;
  }

  std::string path_at(std::size_t depth) const {
    constexpr std::size_t kLongestKey = 60;
    std::string path = "$";
    for (const Container& container : std::span(open_).first(depth)) {
      path += container.value->is_array() ? '[' + std::to_string(container.finished) + ']'
                                          : '.' + harmless(container.key.substr(0, kLongestKey));
    }
    return path;
  }

  Json& root_;
  bool has_stray_bytes_;
  std::vector<Container> open_;
};

}  // namespace

Json parse_strictly(std::string_view bytes) {
  const std::string text = decode(std::string(bytes));
  const std::string clean = with_stray_bytes_replaced(text);
  Json root;
  Builder builder(root, clean.size() != text.size());
  Json::sax_parse(std::string_view(clean), &builder);
  return root;
}

}  // namespace pride::json_reading
