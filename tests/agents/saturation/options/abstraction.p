% The two arguments are equal by extensionality, but do not unify.
% Base: apply_disequations=replace
% Needs: abstraction=true
thf(f_type, type, f: $i > $i > $i).
thf(g_type, type, g: $i > $i > $i).
thf(nice_type, type, nice: ($i > $i) > $o).
thf(agree, axiom, ![X: $i]: ((f @ X @ X) = (g @ X @ X))).
thf(goal, conjecture, (nice @ (^[X: $i]: (f @ X @ X))) => (nice @ (^[X: $i]: (g @ X @ X)))).
