% Paramodulation cannot touch a term with a bound variable.
% Base: below_binders=true
% Needs: rewriting=true
thf(f_type, type, f: $i > $i > $i).
thf(g_type, type, g: $i > $i > $i).
thf(nice_type, type, nice: ($i > $i) > $o).
thf(agree, axiom, ![X: $i]: ((f @ X @ X) = (g @ X @ X))).
thf(goal, conjecture, (nice @ (^[X: $i]: (f @ X @ X))) => (nice @ (^[X: $i]: (g @ X @ X)))).
