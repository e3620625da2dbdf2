% Functions that differ do so at some argument.
% Needs: apply_disequations=add
thf(f_type, type, f: $i > $i).
thf(g_type, type, g: $i > $i).
thf(agree, axiom, ![X: $i]: ((f @ X) = (g @ X))).
thf(goal, conjecture, f = g).
