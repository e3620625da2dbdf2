% Status   : CounterSatisfiable
% The order to attack has been sent, acknowledged, and the acknowledgement acknowledged. It is still
% not common knowledge. The countermodel is a chain of worlds that ends in one without an attack.
tff(spec, logic, $epistemic_modal == [$modalities == $modal_system_S5]).

tff(acknowledged, hypothesis, [#b] [#a] [#b] [#a] attack).
tff(agreed, conjecture, {$common($agents := [a,b])} @ (attack)).
