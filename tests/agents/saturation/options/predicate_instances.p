% The set that separates the two elements stands elsewhere in the problem.
% Needs: instances=predicates
thf(a_type, type, a: $i).
thf(b_type, type, b: $i).
thf(f_type, type, f: $i > $i).
thf(large_type, type, large: ($i > $o) > $o).
thf(mention, axiom, large @ (^[X: $i]: ((f @ X) = a))).
thf(facts, axiom, ((f @ a) = a) & ((f @ b) != a)).
thf(goal, conjecture, ?[P: $i > $o]: ((P @ a) & ~(P @ b))).
