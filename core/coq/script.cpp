#include "core/coq/script.hpp"

#include <sstream>

#include "core/coq/prelude.hpp"
#include "core/text/words.hpp"

namespace pride::coq {
namespace {

// Coq's keywords, and what a proof takes from its library.
constexpr const char* kReserved =
    "as at by cofix else end exists exists2 fix for forall fun if in is let match mod of return "
    "then using where with lazymatch multimatch eq_refl eq_sym eq_trans prod unit tt goal refuted "
    "Axiom CoFixpoint Definition Eval Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem Type "
    "Variable True False";

}  // namespace

Script::Script(TermBank& bank) : bank_(bank) {
  for (const std::string_view name : prelude_names()) taken_.emplace(name);
  std::istringstream words(kReserved);
  for (std::string word; words >> word;) taken_.insert(word);
}

// Variables start in upper case, so no other name may.
std::string Script::identifier_for(std::string_view name) {
  std::string stem;
  for (const char letter : name) {
    if (is_word_character(letter)) {
      stem += letter;
    } else if (!stem.empty() && letter != '\'' && letter != '"') {
      stem += '_';
    }
  }
  if (stem.empty() || !is_lower(stem[0])) stem.insert(0, "x_");
  std::string identifier = stem;
  for (int number = 2; !taken_.insert(identifier).second; ++number)
    identifier = stem + '_' + std::to_string(number);
  return identifier;
}

const std::string& Script::symbol(SymbolId id) {
  std::string& name = symbols_[id];
  if (name.empty()) name = identifier_for(bank_.signature().symbol(id).name);
  return name;
}

const std::string& Script::constructor(ConstructorId id) {
  std::string& name = constructors_[id];
  if (name.empty()) name = identifier_for(bank_.signature().constructor(id).name);
  return name;
}

void Script::add_lemma(const std::string& name, const std::string& statement,
                       const std::string& tactics) {
  lemmas += "Lemma " + name + " : " + statement + ".\nProof. " + tactics + ". Qed.\n";
}

std::string call(std::string function, const std::vector<std::string>& arguments) {
  if (arguments.empty()) return function;
  function.insert(0, 1, '(');
  for (const std::string& argument : arguments) function.append(" ").append(argument);
  return std::move(function) + ')';
}

}  // namespace pride::coq
