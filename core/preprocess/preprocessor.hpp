// Turns statements into clauses under one setting. Agents with the same setting share one
// preprocessor, which treats a statement when the first of them asks for it. So what a relevance
// filter drops is never clausified.
#pragma once

#include <mutex>
#include <unordered_map>

#include "core/preprocess/clausification.hpp"
#include "core/preprocess/definitions.hpp"
#include "core/preprocess/extraction.hpp"

namespace pride {

struct PreprocessingSetting {
  Unfolding unfolding = Unfolding::kDeclared;
  bool miniscope = true;
  bool clausify = true;
  std::uint32_t naming_threshold = 16;
  bool name_quantifiers = false;
  Extraction extraction;  // of ground terms, only in the goal

  bool operator==(const PreprocessingSetting&) const = default;
};

class Preprocessor {
 public:
  struct Result {
    const Step* formula = nullptr;  // null if the statement was too large to treat
    Steps clauses;
  };

  Preprocessor(Signature& signature, Inventor& inventor, const Statements& statements,
               const PreprocessingSetting& setting, const std::atomic<bool>* stop);

  const PreprocessingSetting& setting() const { return setting_; }

  // Any thread may call this, and pays on its own meter for what it is the first to ask.
  const Result& result(std::size_t statement, Meter& payer);

 private:
  Result treat(const TypedStatement& statement);

  const Statements& statements_;
  PreprocessingSetting setting_;
  std::mutex mutex_;
  Workshop workshop_;
  Unfolder unfolder_;
  Clausifier clausifier_;
  std::unordered_map<std::size_t, Result> results_;
};

}  // namespace pride
