% Arithmetic that can only raise an error.
cents(X, Y) :- Y is round(X, 2).
even(X, Y) :- Y is round(X, 2, half_evn).
nearest(X, Y) :- Y is round(X, 2, nearest).
whole(X, Y) :- Y is celing(X) + max(X, 1, 2).
poor(Income) :- Income < threshold.
net(X, Y) :- findall(Z, Z is X - deduction(X), Y).
late(Day) :- Day > '2021-02-30'.
wide(X) :- X < infinte.

% All of this can run.
fine(X, Mode, Y) :- Y is round(X * pi, 2, Mode) + "a" + [X] + ('2020-01-31' - date(2020, 1, 1)).
data(X is colour + 1, X).
