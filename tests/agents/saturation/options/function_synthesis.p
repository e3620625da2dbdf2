% No term of the problem swaps the two constants.
% Base: cases=conditions simplify_logic=true
% Needs: synthesis=true
thf(a_type, type, a: $i).
thf(b_type, type, b: $i).
thf(goal, conjecture, ?[F: $i > $i]: (((F @ a) = b) & ((F @ b) = a))).
