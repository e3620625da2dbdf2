% Status   : Satisfiable
% A reader ought to return a book on time, and then ought not to apologise. If she is late, she
% ought to apologise; and she is late. With a monadic obligation she would have to apologise and
% not to. With a dyadic one, the four statements are consistent.
tff(spec, logic, $$ddl == [$$system == $$aqvistE]).

tff(duty, axiom, {$$obl} @ (on_time, $true)).
tff(if_kept, axiom, {$$obl} @ (~ apologise, on_time)).
tff(if_broken, axiom, {$$obl} @ (apologise, ~ on_time)).
tff(breach, hypothesis, ~ on_time).
