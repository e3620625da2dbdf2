#pragma once

#include <span>
#include <string>
#include <vector>

namespace pride {

// A value for each variable of a question, in TPTP.
using AnswerTuple = std::vector<std::string>;
// One of these is right. A definite answer has one.
using Answer = std::vector<AnswerTuple>;

// As the SZS answers line has it: `[[tom,jerry],([a,b]|[c,d])|_]`.
std::string answer_list(std::span<const Answer> answers);

}  // namespace pride
