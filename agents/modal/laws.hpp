// Recognises frame axioms, whatever the order of their literals and quantifiers.
#pragma once

#include "agents/modal/formulas.hpp"
#include "core/proof/workshop.hpp"

namespace pride::modal {

// The relation gets a frame if it has none.
FrameId frame_for(std::vector<Frame>& frames, Term relation);

// Whether the statement is one of the laws of a frame, which then has it.
bool add_law(Workshop& workshop, const Step* statement, std::vector<Frame>& frames);

}  // namespace pride::modal
