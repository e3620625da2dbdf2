% Status   : Satisfiable
% Data must be processed lawfully and then kept, and must be erased if it was not. It was not. With
% `$$sdl` in place of `$$aqvistE`, these norms contradict each other.
tff(spec, logic, $$normative == [$$logic == $$aqvistE]).

tff(lawfulness, axiom, {$$obligation} @ (lawful)).
tff(retention, axiom, {$$prohibition} @ (lawful & erase)).
tff(remedy, axiom, {$$obligation} @ (~ lawful, erase)).
tff(no_consent, axiom, {$$constitutive} @ (~ consent, ~ lawful)).
tff(breach, hypothesis, ~ consent).
