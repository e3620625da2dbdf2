// The S-expressions of which an SMT-LIB script is made.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride::smtlib {

struct Expression;
using Expressions = std::span<const Expression>;

struct Expression {
  enum Kind : std::uint8_t { kList, kSymbol, kKeyword, kNumeral, kDecimal, kBits, kString };

  Kind kind;
  std::string_view written;
  Expressions items = {};

  Location at() const { return written.data(); }
  // `|a|` and `a` are one symbol.
  std::string_view name() const {
    return written[0] == '|' ? written.substr(1, written.size() - 2) : written;
  }
  // `|let|` is no reserved word.
  bool is(std::string_view word) const { return written == word; }
  bool starts_with(std::string_view word) const { return !items.empty() && items[0].is(word); }
  const Expression& operator[](std::size_t position) const { return items[position]; }
  std::size_t size() const { return items.size(); }
};

class ExpressionReader {
 public:
  static constexpr std::size_t kDeepestNesting = 30'000;

  ExpressionReader(const SyntaxTree& tree, std::string_view text, Meter& meter)
      : tree_(tree), rest_(text), meter_(meter) {}

  bool at_end();
  // Its items last until the next call. Throws InputError.
  Expression next();

 private:
  Expression read(std::size_t depth);
  Expression atom();
  Expression quoted_symbol();
  Expression string();
  Expression take(Expression::Kind kind, std::size_t size);
  [[noreturn]] void fail(Location at, std::string_view cause) const;

  const SyntaxTree& tree_;
  std::string_view rest_;
  Meter& meter_;
  Arena arena_;
  std::vector<Expression> pending_;
};

// Without the white space and the comments at its start.
std::string_view after_layout(std::string_view text);

}  // namespace pride::smtlib
