% The property to induct on is the goal itself.
% Base: rewriting=true
% Needs: instances=induction
thf(z_type, type, z: $i).
thf(s_type, type, s: $i > $i).
thf(plus_type, type, plus: $i > $i > $i).
thf(induction, axiom, ![P: $i > $o]:
    (((P @ z) & (![X: $i]: ((P @ X) => (P @ (s @ X))))) => (![X: $i]: (P @ X)))).
thf(plus_zero, axiom, ![Y: $i]: ((plus @ z @ Y) = Y)).
thf(plus_next, axiom, ![X: $i, Y: $i]: ((plus @ (s @ X) @ Y) = (s @ (plus @ X @ Y)))).
thf(goal, conjecture, ![X: $i]: ((plus @ X @ z) = X)).
