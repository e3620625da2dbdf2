#include "core/syntax/syntax.hpp"

#include <utility>

#include "core/text/input_error.hpp"

namespace pride {

Spine::Spine(Syntax node) : head_(node) {
  // Goes from the last arguments to the first. Usually one node holds them all.
  const auto prepend = [&](Syntaxes more) {
    if (args_.empty()) {
      args_ = more;
    } else if (!more.empty()) {
      if (gathered_.empty()) gathered_.assign(args_.rbegin(), args_.rend());
      gathered_.insert(gathered_.end(), more.rbegin(), more.rend());
    }
  };
  for (; head_->form == Form::kApply; head_ = head_->child(0))
    prepend(head_->children().subspan(1));
  if (head_->form == Form::kWord) prepend(head_->children());
  if (gathered_.empty()) return;
  std::ranges::reverse(gathered_);
  args_ = gathered_;
}

std::uint32_t SyntaxTree::add_file(std::string name, std::string bytes) {
  files_.push_back(std::make_unique<Source>(std::move(name), std::move(bytes)));
  return files_.size() - 1;
}

Syntax SyntaxTree::make(Form form, std::string_view text, Location at, Syntaxes children) {
  void* memory = arena_.allocate(sizeof(SyntaxNode) + children.size_bytes());
  auto* node = new (memory) SyntaxNode{text, at, static_cast<std::uint32_t>(children.size()), form};
  std::ranges::copy(children, reinterpret_cast<Syntax*>(node + 1));
  return node;
}

std::string_view SyntaxTree::keep(std::string_view text) {
  return {arena_.copy<char>(text).data(), text.size()};
}

void SyntaxTree::fail(Status status, Location at, std::string_view cause) const {
  for (const std::unique_ptr<Source>& file : files_) {
    if (file->contains(at)) throw InputError(status, file->describe(at, cause));
  }
  throw InputError(status, harmless(cause));
}

void SyntaxTree::fail_without_logic(Location at, std::string_view what) const {
  fail(
      Status::kInputError, at,
      std::string(what) +
          " needs a statement with the role `logic`, or `--logic`, such as `$modal == [$domains == "
          "$constant, $designation == $rigid, $modalities == $modal_system_S5]`");
}

}  // namespace pride
