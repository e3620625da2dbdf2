% Status   : CounterSatisfiable
% To refute that there is no key is not to have found one. In the countermodel a key turns up at a
% later stage. Put `~ ~` before the conjecture, and it follows.
tff(spec, logic, $$intuitionistic == []).

tff(not_none, axiom, ~ ![Key]: ~ opens(Key)).
tff(found, conjecture, ?[Key]: opens(Key)).
