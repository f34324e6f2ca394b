% Lists: sorts 10,000 pseudo-random integers.

benchmark(Checksum) :-
    random_list(10000, 1, Numbers),
    sorted(Numbers, Sorted),
    checksum(Sorted, 0, Checksum).

random_list(0, _, []) :-
    !.
random_list(N, Seed, [X|Xs]) :-
    X is Seed * 48271 mod 2147483647,
    M is N - 1,
    random_list(M, X, Xs).

sorted([], []).
sorted([X], [X]) :-
    !.
sorted([X, Y|Rest], Sorted) :-
    deal([X, Y|Rest], Left, Right),
    sorted(Left, SortedLeft),
    sorted(Right, SortedRight),
    merged(SortedLeft, SortedRight, Sorted).

deal([], [], []).
deal([X|Xs], [X|Left], Right) :-
    deal(Xs, Right, Left).

merged([], Ys, Ys) :-
    !.
merged(Xs, [], Xs) :-
    !.
merged([X|Xs], [Y|Ys], [X|Zs]) :-
    X =< Y,
    !,
    merged(Xs, [Y|Ys], Zs).
merged(Xs, [Y|Ys], [Y|Zs]) :-
    merged(Xs, Ys, Zs).

checksum([], Sum, Sum).
checksum([X|Xs], Sum0, Sum) :-
    Sum1 is (Sum0 * 31 + X) mod 1000003,
    checksum(Xs, Sum1, Sum).
