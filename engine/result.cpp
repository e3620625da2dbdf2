#include "engine/result.hpp"

#include "core/text/input_error.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

Result result_of_interruption(const Run& run) {
  const Interruption interruption = run.interruption().value();
  Result result{interruption.kind == Interruption::Kind::kMemory ? Status::kMemoryOut
                                                                 : Status::kTimeout};
  if (interruption.kind == Interruption::Kind::kStack)
    result = {Status::kResourceOut, "a term is too deep for the stack"};
  result.agents = run.agents();
  result.stopped_by = interruption.cause;
  return result;
}

Result result_of_exception(const Run& run) {
  try {
    throw;
  } catch (const InputError& error) {
    // A limit that leaves obligations of type checking open comes with their places.
    Result result = run.interruption() ? result_of_interruption(run) : Result{error.status()};
    if (result.status != error.status()) result = {error.status()};
    result.message = error.what();
    return result;
  } catch (const PortfolioError& error) {
    return {Status::kUsageError, error.what()};
  } catch (const Cancelled&) {
    return result_of_interruption(run);
  } catch (const Overrun& error) {
    return {Status::kResourceOut, error.what()};
  } catch (const std::bad_alloc&) {
    return {Status::kMemoryOut};
  }
}

}  // namespace pride
