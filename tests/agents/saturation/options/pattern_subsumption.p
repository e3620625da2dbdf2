% The clause that cuts all the literals at once matches them only as a higher-order pattern.
% Base: subsumption_resolution=true
% Needs: pattern_subsumption=true
include('flood.ax').
thf(holds_type, type, holds: ($i > $i) > $o).
thf(wrap_type, type, wrap: $i > $i).
thf(pair_type, type, pair: $i > $i > $i).
thf(next_type, type, next: $i > $i).
thf(z_type, type, z: $i).
thf(done_type, type, done: $i > $o).
thf(step, axiom, ![F: $i > $i]: ((holds @ (^[X: $i]: (wrap @ (F @ X)))) => (done @ z))).
thf(some, axiom,
    (holds @ (^[X: $i]: (wrap @ (wrap @ X))))
  | (holds @ (^[X: $i]: (wrap @ (next @ X))))
  | (holds @ (^[X: $i]: (wrap @ (pair @ X @ X))))
  | (holds @ (^[X: $i]: (wrap @ (next @ (next @ X)))))
  | (holds @ (^[X: $i]: (wrap @ (next @ (wrap @ X)))))
  | (holds @ (^[X: $i]: (wrap @ (wrap @ (next @ X)))))
  | (holds @ (^[X: $i]: (wrap @ (wrap @ (wrap @ X)))))
  | (holds @ (^[X: $i]: (wrap @ (pair @ X @ (next @ X)))))
  | (holds @ (^[X: $i]: (wrap @ (pair @ X @ (wrap @ X)))))
  | (holds @ (^[X: $i]: (wrap @ (pair @ (next @ X) @ X))))
  | (holds @ (^[X: $i]: (wrap @ (pair @ (wrap @ X) @ X))))
  | (holds @ (^[X: $i]: (wrap @ (next @ (pair @ X @ X)))))
  | (done @ z)).
thf(result_type, type, result: $i > $o).
thf(rule, axiom, ![X: $i]: ((done @ X) => (result @ X))).
thf(goal, conjecture, result @ z).
