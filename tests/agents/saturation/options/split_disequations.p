% A number that is not zero is on one side of it.
% Base: arithmetic=chain
% Needs: split_disequations=add
tff(goal, conjecture, ![X: $int]: (($lesseq(0,X) & $lesseq(X,2)) => (X = 0 | X = 1 | X = 2))).
