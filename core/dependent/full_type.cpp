#include "core/dependent/full_type.hpp"

namespace pride::dependent {
namespace {

// A message shows less than this, and shared nodes can make the whole text exponentially long.
constexpr std::size_t kLongestText = 400;

void write(std::string& out, Syntax term, bool is_operand) {
  if (out.size() > kLongestText) return;
  if (term->form != Form::kApply) {
    out += term->arity == 0 && !term->text.empty() ? term->text : "(...)";
    return;
  }
  if (is_operand) out += '(';
  for (std::size_t i = 0; i < term->arity; ++i)
    write(out += i > 0 ? " @ " : "", term->child(i), true);
  if (is_operand) out += ')';
}

void write(std::string& out, FullType type, bool is_operand) {
  if (out.size() > kLongestText) return;
  const bool is_bracketed = is_operand && (type->is_function() || !type->arguments.empty());
  if (is_bracketed) out += '(';
  if (!type->is_function()) {
    out += type->is_universe() ? "$tType" : type->name;
  } else if (type->name.empty()) {
    write(out, type->domain, true);
    write(out += " > ", type->range, !type->range->is_function());
  } else {
    write(out.append("!>[").append(type->name) += ": ", type->domain, false);
    write(out += "]: ", type->range, true);
  }
  for (const auto& [argument_type, term] : type->arguments) {
    out += " @ ";
    term == nullptr ? write(out, argument_type, true) : write(out, term, true);
  }
  if (is_bracketed) out += ')';
}

}  // namespace

bool FullTypeNode::is_simple() const {
  if (is_function()) return domain->is_simple() && range->is_simple();
  return kind == Kind::kInstance && arguments.empty();
}

std::string text_of(FullType type) {
  std::string text;
  write(text, type, false);
  return text;
}

std::string text_of(Syntax term) {
  std::string text;
  write(text, term, false);
  return text;
}

}  // namespace pride::dependent
