% Status   : Theorem
% Three wise men each see the hats of the other two, and all know that some hat is white. The first
% does not know that his is, and then nor does the second. Now the third knows that his is white.
% Axioms hold at every world, which makes them common knowledge.
tff(spec, logic, $epistemic_modal == [$modalities == $modal_system_S5]).

tff(some_white, axiom, white_a | white_b | white_c).
tff(a_sees_b, axiom, ~ white_b => {$knows(#a)} @ (~ white_b)).
tff(a_sees_c, axiom, ~ white_c => {$knows(#a)} @ (~ white_c)).
tff(b_sees_c, axiom, ~ white_c => {$knows(#b)} @ (~ white_c)).

tff(a_passes, axiom, ~ {$knows(#a)} @ (white_a)).
tff(b_passes, axiom, ~ {$knows(#b)} @ (white_b)).

tff(c_knows, conjecture, {$knows(#c)} @ (white_c)).
