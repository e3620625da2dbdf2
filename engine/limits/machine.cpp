#include "engine/limits/machine.hpp"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <fstream>
#include <memory>
#include <system_error>

#include "blackboard/stack_guard.hpp"
#include "core/term/term_bank.hpp"

namespace pride {

int available_cores() {
  cpu_set_t mask;
  int cores = sched_getaffinity(0, sizeof mask, &mask) == 0 ? CPU_COUNT(&mask) : 1;
  double quota = 0;
  double period = 0;
  if (std::ifstream("/sys/fs/cgroup/cpu.max") >> quota >> period && period > 0) {
    cores = std::min(cores, static_cast<int>(std::ceil(quota / period)));
  }
  return std::max(cores, 1);
}

int affordable_threads() {
  rlimit space{};
  rlimit data{};
  getrlimit(RLIMIT_AS, &space);
  getrlimit(RLIMIT_DATA, &data);
  const rlim_t stacks = std::min(space.rlim_cur, data.rlim_cur) / 2 / TermBank::kStackBytes;
  return static_cast<int>(std::clamp<rlim_t>(stacks, 1, INT_MAX));
}

std::size_t available_bytes() {
  const std::size_t installed = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  std::size_t allowed = 0;
  if (std::ifstream("/sys/fs/cgroup/memory.max") >> allowed) return std::min(installed, allowed);
  return installed;
}

DeepThread::DeepThread(std::function<void()> task) {
  using Task = std::function<void()>;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, TermBank::kStackBytes);
  const auto run = [](void* owned) -> void* {
    guard_stack();
    (*std::unique_ptr<Task>(static_cast<Task*>(owned)))();
    return nullptr;
  };
  const int error = pthread_create(&thread_, &attributes, run, new Task(std::move(task)));
  pthread_attr_destroy(&attributes);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start a thread");
}

}  // namespace pride
