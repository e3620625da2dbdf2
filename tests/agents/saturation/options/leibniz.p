% What has all the properties of another is equal to it.
% Needs: leibniz=true
thf(a_type, type, a: $i).
thf(b_type, type, b: $i).
thf(f_type, type, f: $i > $i).
thf(goal, conjecture, (![P: $i > $o]: ((P @ a) => (P @ b))) => ((f @ a) = (f @ b))).
