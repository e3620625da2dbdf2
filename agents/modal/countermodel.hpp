// The model that a satisfied tableau describes.
#pragma once

#include "agents/modal/reader.hpp"
#include "agents/modal/tableau.hpp"
#include "core/proof/model.hpp"

namespace pride::modal {

Model model_of(TermBank& bank, const Statements& statements, const Reading& reading,
               const Tableau& tableau);

}  // namespace pride::modal
