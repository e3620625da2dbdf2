// The responses to an SMT-LIB script, as far as they are known. Any thread may call.
#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "engine/result.hpp"

namespace pride {

class Transcript {
 public:
  struct Response {
    std::string text;
    bool is_check = false;
    std::optional<Result> result = {};  // of a check that has ended
  };

  void set(std::size_t position, Response response) {
    const std::scoped_lock lock(mutex_);
    if (position >= responses_.size()) responses_.resize(position + 1);
    responses_[position] = std::move(response);
  }

  std::vector<Response> responses() const {
    const std::scoped_lock lock(mutex_);
    return responses_;
  }

 private:
  mutable std::mutex mutex_;
  std::vector<Response> responses_;
};

}  // namespace pride
