% Status   : CounterSatisfiable
% Two sensors disagree about the door. In LP that does not set off every alarm: the door is both open
% and not. In K3, as in classical logic, the reports are contradictory.
tff(spec, logic, $$many_valued == [$$system == $$LP]).

tff(first_sensor, axiom, open(door)).
tff(second_sensor, axiom, ~ open(door)).
tff(explosion, conjecture, burning(house)).
