% Lists and integers: counts the primes up to 6,000 by filtering.

benchmark(Count) :-
    numbers(2, 6000, Candidates),
    primes(Candidates, Primes),
    length(Primes, Count).

numbers(Low, High, Numbers) :-
    (   Low > High
    ->  Numbers = []
    ;   Numbers = [Low|Rest],
        Next is Low + 1,
        numbers(Next, High, Rest)
    ).

primes([], []).
primes([Prime|Candidates], [Prime|Primes]) :-
    without_multiples(Candidates, Prime, Left),
    primes(Left, Primes).

without_multiples([], _, []).
without_multiples([X|Xs], Prime, Left) :-
    (   X mod Prime =:= 0
    ->  Left = Rest
    ;   Left = [X|Rest]
    ),
    without_multiples(Xs, Prime, Rest).
