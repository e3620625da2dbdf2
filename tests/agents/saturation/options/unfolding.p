% A definition between functions is of use only where it is applied.
% Needs: unfold=declared
thf(subset_type, type, subset: ($i > $o) > ($i > $o) > $o).
thf(subset, definition, subset = (^[A: $i > $o, B: $i > $o]: ![X: $i]: ((A @ X) => (B @ X)))).
thf(goal, conjecture, ![A: $i > $o]: (subset @ A @ A)).
