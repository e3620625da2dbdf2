% The equation is needed at the head of an application.
% Needs: heads=true
thf(a_type, type, a: $i).
thf(f_type, type, f: $i > $i).
thf(g_type, type, g: $i > $i).
thf(p_type, type, p: $i > $o).
thf(same, axiom, f = g).
thf(goal, conjecture, (p @ (f @ a)) => (p @ (g @ a))).
