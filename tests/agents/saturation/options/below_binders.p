% The equation is needed inside a lambda term.
% Needs: below_binders=true
thf(a_type, type, a: $i).
thf(b_type, type, b: $i).
thf(nice_type, type, nice: ($i > $i) > $o).
thf(same, axiom, a = b).
thf(goal, conjecture, (nice @ (^[X: $i]: a)) => (nice @ (^[X: $i]: b))).
