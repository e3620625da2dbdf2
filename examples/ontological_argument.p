% Status   : Theorem
% Scott's version of Gödel's ontological argument. Symmetry is the only frame condition it needs.
thf(spec, logic, $alethic_modal ==
  [$domains == $constant, $designation == $rigid, $modalities == $modal_system_KB]).

thf(positive_type, type, positive: ($i > $o) > $o).
thf(godlike_type, type, godlike: $i > $o).
thf(essence_type, type, essence: ($i > $o) > $i > $o).
thf(indispensable_type, type, indispensable: $i > $o).

thf(godlike, definition, godlike = (^[X: $i]: ![P: $i > $o]: ((positive @ P) => (P @ X)))).
thf(essence, definition, essence = (^[P: $i > $o, X: $i]:
  ((P @ X) & ![Q: $i > $o]: ((Q @ X) => [.] ![Y: $i]: ((P @ Y) => (Q @ Y)))))).
thf(indispensable, definition, indispensable = (^[X: $i]:
  ![P: $i > $o]: ((essence @ P @ X) => [.] ?[Y: $i]: (P @ Y)))).

thf(either_is_positive, axiom,
  ![P: $i > $o]: ((positive @ (^[X: $i]: ~ (P @ X))) <=> ~ (positive @ P))).
thf(consequences_are_positive, axiom, ![P: $i > $o, Q: $i > $o]:
  (((positive @ P) & [.] ![X: $i]: ((P @ X) => (Q @ X))) => (positive @ Q))).
thf(godlike_is_positive, axiom, positive @ godlike).
thf(positive_necessarily, axiom, ![P: $i > $o]: ((positive @ P) => [.] (positive @ P))).
thf(indispensable_is_positive, axiom, positive @ indispensable).

thf(necessarily_god, conjecture, [.] ?[X: $i]: (godlike @ X)).
