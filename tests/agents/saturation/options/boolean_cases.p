% The two arguments are equivalent, but do not unify.
% Needs: cases=formulas
thf(s_type, type, s: $o).
thf(t_type, type, t: $o).
thf(holds_type, type, holds: $o > $o).
thf(goal, conjecture, (holds @ (s & t)) => (holds @ (t & s))).
