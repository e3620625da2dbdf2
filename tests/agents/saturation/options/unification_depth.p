% The function is found by imitating and projecting.
% Needs: unification_depth=6 unifiers=8
thf(a_type, type, a: $i).
thf(b_type, type, b: $i).
thf(g_type, type, g: $i > $i > $i).
thf(r_type, type, r: $i > $i > $o).
thf(fact, axiom, r @ (g @ a @ (g @ b @ a)) @ (g @ a @ (g @ b @ b))).
thf(goal, conjecture, ?[F: $i > $i]: (r @ (F @ a) @ (F @ b))).
