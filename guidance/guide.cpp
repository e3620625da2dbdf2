#include "guidance/guide.hpp"

#include <boost/crc.hpp>
#include <cmath>

namespace pride {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::string_view kMagic = "pride model\n";

class WordReader {
 public:
  explicit WordReader(std::string_view bytes) : rest_(bytes) {}

  template <class Word>
  std::span<const Word> take(std::size_t count) {
    if (count > rest_.size() / sizeof(Word)) throw ModelError("the model is cut short");
    const std::span words(reinterpret_cast<const Word*>(rest_.data()), count);
    rest_.remove_prefix(words.size_bytes());
    return words;
  }
  std::uint32_t next() { return take<std::uint32_t>(1)[0]; }
  std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
};

// Leaves the reader at the checksum.
WordReader open_model(std::string_view file) {
  if (!file.starts_with(kMagic)) throw ModelError("this is no model of pride's");
  WordReader reader(file.substr(kMagic.size()));
  if (const std::uint32_t version = reader.next(); version != Guide::kVersion) {
    throw ModelError("the model has version " + std::to_string(version) +
                     ", and this pride reads version " + std::to_string(Guide::kVersion));
  }
  return reader;
}

void check_sum(std::string_view file) {
  WordReader reader = open_model(file);
  const std::uint32_t expected = reader.next();
  boost::crc_32_type sum;
  sum.process_bytes(reader.rest().data(), reader.rest().size());
  if (sum.checksum() != expected) throw ModelError("the model is damaged: its checksum is wrong");
}

}  // namespace

Guide::Guide(std::string_view file) {
  WordReader reader = open_model(file);
  reader.next();
  for (std::size_t choice = 0; choice < kChoices; ++choice) {
    const std::uint32_t inputs = reader.next();
    const std::uint32_t width = reader.next();
    if (width % Network::kBlock != 0 || width > Network::kWidest ||
        (width > 0 && inputs != kInputs[choice])) {
      throw ModelError("the model's network for " + std::string(kNames[choice]) +
                       " has the wrong size");
    }
    weights_[choice] = reader.take<float>(Network::weights_for(inputs, width));
    networks_[choice] = Network(width, weights_[choice]);
  }
  precedents_ = reader.take<std::uint32_t>(reader.next());
  if (!reader.rest().empty()) throw ModelError("the model goes on after its end");
}

void Guide::check_contents() const {
  for (const std::span<const float> weights : weights_) {
    if (!std::ranges::all_of(weights, [](float weight) { return std::isfinite(weight); }))
      throw ModelError("the model has a weight that is no finite number");
  }
  for (auto rest = precedents_; !rest.empty(); rest = rest.subspan(2 + rest[1])) {
    if (rest.size() < 2 || rest[1] > rest.size() - 2)
      throw ModelError("the model's last precedent is cut short");
  }
}

std::shared_ptr<const Guide> Guide::read(std::string file) {
  struct Owner {
    explicit Owner(std::string bytes) : file(std::move(bytes)), guide(file) {}
    std::string file;
    Guide guide;
  };
  check_sum(file);
  const auto owner = std::make_shared<const Owner>(std::move(file));
  owner->guide.check_contents();
  return {owner, &owner->guide};
}

const Guide& Guide::or_built_in(const std::shared_ptr<const Guide>& own) {
  static const Guide built_in(built_in_model());
  return own == nullptr ? built_in : *own;
}

}  // namespace pride
