% What is in every reflexive relation is equal.
% Needs: andrews=true
thf(a_type, type, a: $i).
thf(b_type, type, b: $i).
thf(f_type, type, f: $i > $i).
thf(related, axiom, ![R: $i > $i > $o]: ((![X: $i]: (R @ X @ X)) => (R @ a @ b))).
thf(goal, conjecture, (f @ a) = (f @ b)).
