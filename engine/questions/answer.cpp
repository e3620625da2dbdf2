#include "engine/questions/answer.hpp"

#include "core/text/joining.hpp"

namespace pride {

std::string answer_list(std::span<const Answer> answers) {
  std::vector<std::string> items;
  for (const Answer& answer : answers) {
    std::vector<std::string> tuples;
    for (const AnswerTuple& tuple : answer) tuples.push_back('[' + joined(tuple, ",") + ']');
    items.push_back(tuples.size() == 1 ? tuples[0] : '(' + joined(tuples, "|") + ')');
  }
  return '[' + joined(items, ",") + "|_]";
}

}  // namespace pride
