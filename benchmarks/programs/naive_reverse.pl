% Lists: reverses 1,000 elements by repeated concatenation.

benchmark(First) :-
    numbers(1, 1000, Numbers),
    reversed(Numbers, [First|_]).

numbers(Low, High, []) :-
    Low > High,
    !.
numbers(Low, High, [Low|Rest]) :-
    Next is Low + 1,
    numbers(Next, High, Rest).

reversed([], []).
reversed([X|Xs], Reversed) :-
    reversed(Xs, Front),
    joined(Front, [X], Reversed).

joined([], Ys, Ys).
joined([X|Xs], Ys, [X|Zs]) :-
    joined(Xs, Ys, Zs).
