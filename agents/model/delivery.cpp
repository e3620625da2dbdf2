#include "agents/model/delivery.hpp"

#include <cstdio>

namespace pride::model {

std::shared_ptr<const Model> with_own_terms(Model model, Signature& signature) {
  struct Holder {
    explicit Holder(Signature& signature) : bank(signature, meter) {}

    Meter meter;
    TermBank bank;
    Model model;
  };
  const auto holder = std::make_shared<Holder>(signature);
  for (auto& [symbol, value] : model.definitions) value = holder->bank.import(value);
  for (auto& [division, value] : model.by_zero) value = holder->bank.import(value);
  for (Term& witness : model.witnesses) witness = holder->bank.import(witness);
  holder->model = std::move(model);
  return {holder, &holder->model};
}

void report_bad_model(const check::Rejection& rejection) {
  std::fprintf(stderr, "pride: BUG: a model fails verification, and is dropped: %s\n",
               rejection.what());
}

}  // namespace pride::model
