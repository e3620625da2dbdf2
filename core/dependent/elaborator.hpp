// Checks dependent types and erases them, in one pass. Where two types differ in their indices, it
// demands a proof that those are equal, and goes on. Throws InputError.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/dependent/context.hpp"
#include "core/dependent/induction.hpp"
#include "core/term/signature.hpp"

namespace pride::dependent {

struct Elaborated {
  Syntax formula;  // for a declaration, its typing axiom or null
  std::vector<Demand> demands;
  std::vector<Syntax> choice_axioms;  // these hold whether or not the demands are met
  // It has demands, or mentions a symbol whose declaration has.
  bool is_conditional;
};

class Elaborator {
 public:
  Elaborator(Builder& builder, Erasure& erasure);

  // Takes `name: type`.
  Elaborated declare(Syntax typing);
  Elaborated formula(Syntax node);
  const Universals& universals() const { return universals_; }

 private:
  struct Declared {
    FullType type;
    Syntax written = nullptr;  // null if it is built in
    bool is_conditional = false;
  };
  using Declarations = std::unordered_map<std::string_view, Declared>;

  // elaborator.cpp
  Elaborated finish(Syntax formula);
  Syntax check(Syntax node, FullType expected);
  // `expected` may be null, and is no more than a hint.
  Argument infer(Syntax node, FullType expected = nullptr);
  Syntax check_assuming(Syntax assumption, Syntax node, FullType expected);
  Syntax connective(Syntax node);
  Syntax equality(Form form, Syntax left, Syntax right);
  Syntax quantified(Syntax node);
  Argument abstraction(Syntax node);
  Argument choice(Syntax node);
  void add_choice_axiom(Form form, FullType type, Syntax predicate, Syntax chosen);

  // elaborator_applications.cpp
  Argument application(Syntax node, FullType expected);
  Argument head_of(Syntax node);
  std::vector<Argument> check_arguments(Syntax head, FullType& function, Syntaxes args);
  Argument built_in(Syntax word, Syntaxes args, FullType expected);
  Argument conditional(Syntax word, Syntaxes args, FullType expected);
  Argument distinct(Syntax word, Syntaxes args);
  Argument calculation(Syntax word, Syntaxes args);
  FullType type_named(ConstructorId id);
  FullType look_up(const Declarations& declarations, Syntax word, const std::string& missing);

  // elaborator_types.cpp
  FullType scheme_of(Syntax node);
  FullType type_of(Syntax node);
  FullType function_type(Syntax node, bool is_scheme);
  FullType instance(Syntax node);
  FullType type_of_variable(Syntax variable, bool may_be_type);
  void check_parameters(Syntax word, FullType scheme) const;
  bool has_same_shape(FullType one, FullType other) const;
  void convert(Syntax node, FullType found, FullType expected);
  void demand_equal_indices(Syntax node, FullType found, FullType expected);
  [[noreturn]] void fail(Syntax node, const std::string& cause) const;
  [[noreturn]] void refuse(Syntax node, const std::string& what) const;

  Builder& builder_;
  Erasure& erasure_;
  Context context_;
  Signature built_ins_;
  FullType universe_;
  FullType boolean_;
  Declarations types_;
  Declarations symbols_;
  Universals universals_;
  std::vector<Syntax> choice_axioms_;
  bool mentions_conditional_ = false;
};

}  // namespace pride::dependent
