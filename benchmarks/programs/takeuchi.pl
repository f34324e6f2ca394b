% Integers: Takeuchi's triply recursive function, with guards and no cut.

benchmark(Value) :-
    takeuchi(21, 14, 7, Value).

takeuchi(X, Y, Z, Z) :-
    X =< Y.
takeuchi(X, Y, Z, Value) :-
    X > Y,
    X1 is X - 1,
    takeuchi(X1, Y, Z, A),
    Y1 is Y - 1,
    takeuchi(Y1, Z, X, B),
    Z1 is Z - 1,
    takeuchi(Z1, X, Y, C),
    takeuchi(A, B, C, Value).
