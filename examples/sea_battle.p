% Status   : CounterSatisfiable
% A battle was once to come. If time may branch, the battle may lie on a branch that was not taken.
% With `$forward_linearity` too, it is past, present or still to come.
tff(spec, logic, $temporal_instant == [$time == [$irreflexivity, $transitivity]]).

tff(foretold, hypothesis, {$past} @ ({$future} @ (battle))).
tff(inevitable, conjecture, {$past} @ (battle) | battle | {$future} @ (battle)).
