#include "core/specification/keys.hpp"

namespace pride {

Key modalities_key() {
  return {
      .name = "$modalities",
      .values = {"$modal_system_K",   "$modal_system_KB",  "$modal_system_K4",  "$modal_system_K5",
                 "$modal_system_K45", "$modal_system_KB5", "$modal_system_D",   "$modal_system_DB",
                 "$modal_system_D4",  "$modal_system_D5",  "$modal_system_D45", "$modal_system_M",
                 "$modal_system_T",   "$modal_system_B",   "$modal_system_S4",  "$modal_system_S5",
                 "$modal_system_S5U", "$modal_axiom_K",    "$modal_axiom_M",    "$modal_axiom_T",
                 "$modal_axiom_B",    "$modal_axiom_D",    "$modal_axiom_4",    "$modal_axiom_5",
                 "$modal_axiom_CD",   "$modal_axiom_BoxM", "$modal_axiom_C4",   "$modal_axiom_C"},
      .takes_many = true};
}

Key domains_key() {
  return {"$domains", {"$constant", "$varying", "$cumulative", "$decreasing"}, "$quantification"};
}

Key designation_key() { return {"$designation", {"$rigid", "$flexible"}, "$constants"}; }

Key terms_key() { return {"$terms", {"$local", "$global"}}; }

Key consequence_key() { return {"$consequence", {"$local", "$global"}}; }

Key deontic_system_key() { return {"$$system", {"$$aqvistE", "$$carmoJones"}}; }

Key time_key() {
  return {.name = "$time",
          .values = {"$reflexivity", "$irreflexivity", "$transitivity", "$asymmetry",
                     "$anti_symmetry", "$linearity", "$forward_linearity", "$backward_linearity",
                     "$beginning", "$end", "$no_beginning", "$no_end", "$density",
                     "$forward_discreteness", "$backward_discreteness"},
          .takes_many = true};
}

Key normative_logic_key() {
  return {"$$logic",
          {"$$sdl", "$$aqvistE", "$$carmoJones", "$sdl", "$aqvistE", "$carmoJones"},
          "$logic"};
}

Key conditional_axioms_key() {
  return {.name = "$$axioms",
          .values = {"$$ID", "$$MP", "$$CS", "$$CEM", "$$AC", "$$RT", "$$CV", "$$CA"},
          .takes_many = true};
}

Key free_variant_key() { return {"$$variant", {"$$positive", "$$negative"}}; }

Key many_valued_system_key() { return {"$$system", {"$$K3", "$$LP", "$$L3", "$$FDE"}}; }

}  // namespace pride
