// Lets whoever runs a long operation look in on it. While a checkpoint exists, each meter that has
// a stop flag passes it whenever it polls on that thread.
#pragma once

#include <chrono>
#include <functional>

namespace pride {

class Checkpoint {
 public:
  // `inspect` is called at the first pass and then once a millisecond. It may end the operation by
  // throwing std::bad_alloc.
  explicit Checkpoint(std::function<void()> inspect);
  Checkpoint(const Checkpoint&) = delete;
  Checkpoint& operator=(const Checkpoint&) = delete;
  ~Checkpoint();

  // Does nothing on a thread that has none.
  static void pass();

 private:
  std::function<void()> inspect_;
  std::chrono::steady_clock::time_point next_inspection_;
  Checkpoint* outer_;
};

}  // namespace pride
