% Status   : CounterSatisfiable
% If the match were struck, it would light. That says nothing of a match that were struck and wet,
% unless the one that were struck might be wet: add `{$$might} @ (struck, wet)`.
tff(spec, logic, $$conditional == [$$axioms == [$$ID, $$MP, $$CV]]).

tff(lights, hypothesis, {$$would} @ (struck, lit)).
tff(even_so, conjecture, {$$would} @ (struck & wet, lit)).
