% Integers: the longest Collatz sequence that starts at or below 3,000.

benchmark(Best) :-
    longest(3000, 0-0, Best).

longest(0, Best, Best) :-
    !.
longest(Start, Most-From, Best) :-
    steps(Start, 0, Steps),
    Next is Start - 1,
    (   Steps > Most
    ->  longest(Next, Steps-Start, Best)
    ;   longest(Next, Most-From, Best)
    ).

steps(1, Steps, Steps) :-
    !.
steps(N, Steps0, Steps) :-
    (   N /\ 1 =:= 0
    ->  M is N >> 1
    ;   M is 3 * N + 1
    ),
    Steps1 is Steps0 + 1,
    steps(M, Steps1, Steps).
