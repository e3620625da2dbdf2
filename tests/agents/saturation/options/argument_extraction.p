% A formula is clausified only once it has left the argument.
% Needs: extract_formulas=true
thf(a_type, type, a: $i).
thf(p_type, type, p: $i > $o).
thf(holds_type, type, holds: $o > $o).
thf(known, axiom, (p @ a) & (holds @ $true)).
thf(goal, conjecture, holds @ (?[X: $i]: (p @ X))).
