% The set sought is the image of s under f.
% Base: eager_clausification=false simplify_logic=true rewriting=true injectivity=true pick_lightest=3 flex_atoms=last_resort
% Needs: comprehension=true
thf(f_type, type, f: $i > $i).
thf(s_type, type, s: $i > $o).
thf(injective, axiom, ![X: $i, Y: $i]: (((f @ X) = (f @ Y)) => (X = Y))).
thf(goal, conjecture, ?[Image: $i > $o]: ![X: $i]: ((Image @ (f @ X)) <=> (s @ X))).
