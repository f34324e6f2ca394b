% Meta-calls: maps, filters and folds 30,000 integers through call/N.

benchmark(Sum) :-
    findall(N, between(1, 30000, N), Numbers),
    mapped(Numbers, composed(scaled(3), shifted(7)), Mapped),
    filtered(Mapped, indivisible(5), Kept),
    folded(Kept, shifted, 0, Sum).

mapped([], _, []).
mapped([X|Xs], Function, [Y|Ys]) :-
    call(Function, X, Y),
    mapped(Xs, Function, Ys).

filtered([], _, []).
filtered([X|Xs], Test, Kept) :-
    (   call(Test, X)
    ->  Kept = [X|Rest]
    ;   Kept = Rest
    ),
    filtered(Xs, Test, Rest).

folded([], _, Value, Value).
folded([X|Xs], Function, Value0, Value) :-
    call(Function, X, Value0, Value1),
    folded(Xs, Function, Value1, Value).

composed(First, Second, X, Z) :-
    call(First, X, Y),
    call(Second, Y, Z).

scaled(Factor, X, Y) :-
    Y is Factor * X.

shifted(Offset, X, Y) :-
    Y is Offset + X.

indivisible(Divisor, X) :-
    X mod Divisor =\= 0.
