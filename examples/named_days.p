% Status   : Theorem
% The launch lies ahead, the review comes before it, and it is the day of the review. So something
% can be reached from here that is ready, and from which this very day is seen to be busy.
tff(spec, logic, $$hybrid == [$modalities == $modal_system_K4]).

tff(today, hypothesis, {$$nominal} @ (review) & busy).
tff(order, axiom, {$$shift(#review)} @ (<.> {$$nominal} @ (launch))).
tff(promise, axiom, {$$shift(#launch)} @ (ready)).
tff(outlook, conjecture, {$$bind(#Today)} @ (<.> (ready & {$$shift(#Today)} @ (busy)))).
