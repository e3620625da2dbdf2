% The chosen element of a set that is not empty is in it.
% Needs: choice=true
thf(a_type, type, a: $i).
thf(p_type, type, p: $i > $o).
thf(goal, conjecture, (p @ a) => (p @ (@+[X: $i]: (p @ X)))).
