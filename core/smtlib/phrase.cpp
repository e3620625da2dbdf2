#include "core/smtlib/phrase.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace pride::smtlib {
namespace {

void append_text(const Phrase& phrase, std::string& text) {
  if (phrase.args.empty()) {
    text += phrase.head;
    return;
  }
  text.append("(").append(phrase.head);
  for (const Phrase& arg : phrase.args) append_text(arg, text += ' ');
  text += ')';
}

Phrase junction(bool is_and, std::vector<Phrase> args) {
  const auto is_truth = [](bool truth) {
    return [truth](const Phrase& arg) { return arg.is_value && (arg.head == "true") == truth; };
  };
  if (std::ranges::any_of(args, is_truth(!is_and))) return truth_phrase(!is_and);
  std::erase_if(args, is_truth(is_and));
  if (args.empty()) return truth_phrase(is_and);
  return args.size() == 1 ? std::move(args[0]) : Phrase{is_and ? "and" : "or", std::move(args)};
}

// The value that a condition says the variable has, or null.
const Phrase* index_in(const Phrase& condition, const std::string& variable) {
  if (condition.head != "=" || condition.args.size() != 2) return nullptr;
  for (const std::size_t side : {0, 1}) {
    if (condition.args[side].head == variable && !condition.args[1 - side].mentions(variable))
      return &condition.args[1 - side];
  }
  return nullptr;
}

std::optional<Phrase> stores(const Layer& layer, const std::string& variable, const Phrase& body) {
  const Phrase* index = body.head == "ite" ? index_in(body.args[0], variable) : nullptr;
  if (index == nullptr) {
    if (body.mentions(variable)) return std::nullopt;
    return Phrase{"(as const " + std::string(layer.sort) + ')', {body}};
  }
  std::optional<Phrase> rest = stores(layer, variable, body.args[2]);
  if (!rest || body.args[1].mentions(variable)) return std::nullopt;
  Phrase store{"store"};
  store.args.push_back(std::move(*rest));
  store.args.insert(store.args.end(), {*index, body.args[1]});
  return store;
}

}  // namespace

bool Phrase::mentions(std::string_view variable) const {
  return head == variable ||
         std::ranges::any_of(args, [&](const Phrase& arg) { return arg.mentions(variable); });
}

std::size_t Phrase::size() const {
  std::size_t nodes = 1;
  for (const Phrase& arg : args) nodes += arg.size();
  return nodes;
}

std::string Phrase::text() const {
  std::string text;
  append_text(*this, text);
  return text;
}

Phrase truth_phrase(bool truth) { return {truth ? "true" : "false", {}, true}; }

Phrase applied(std::string head, std::vector<Phrase> args) {
  if (head == "and" || head == "or") return junction(head == "and", std::move(args));
  if (head == "ite" && args[0].is_value) return std::move(args[args[0].head == "true" ? 1 : 2]);
  if (head == "ite" && args[1] == args[2]) return std::move(args[1]);
  if (head == "not" && args[0].is_value) return truth_phrase(args[0].head == "false");
  if (head == "=" && args[0].is_value && args[1].is_value) return truth_phrase(args[0] == args[1]);
  return {std::move(head), std::move(args)};
}

Phrase abstracted(const Layer& layer, const std::string& variable, Phrase body) {
  if (layer.is_array) {
    if (std::optional<Phrase> array = stores(layer, variable, body)) return std::move(*array);
  }
  return {"lambda ((" + variable + ' ' + std::string(layer.index) + "))", {std::move(body)}};
}

}  // namespace pride::smtlib
