% The conclusion is the goal, once its argument is simplified.
% Needs: simplify_logic=true
thf(s_type, type, s: $o).
thf(holds_type, type, holds: $o > $o).
thf(good_type, type, good: $o > $o).
thf(fact, axiom, holds @ s).
thf(rule, axiom, ![X: $o]: ((holds @ X) => (good @ (X & s)))).
thf(goal, conjecture, good @ s).
