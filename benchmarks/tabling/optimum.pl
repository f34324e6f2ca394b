% Answer subsumption: shortest paths in a cyclic graph, and the edit distance of two sequences.

:- table distance(_, min), edits(_, _, min).

benchmark(Total-Edits) :-
    abolish_all_tables,
    aggregate_all(sum(Length), distance(_, Length), Total),
    edits(100, 100, Edits).

road(From, To, Length) :-
    between(1, 4, Road),
    To is (From * (2 * Road + 1) + Road) mod 5003,
    Length is (From * 31 + Road * 17) mod 20 + 1.

distance(0, 0).
distance(To, Length) :-
    distance(Via, Before),
    road(Via, To, Last),
    Length is Before + Last.

edits(0, J, J).
edits(I, 0, I).
edits(I, J, Edits) :-
    I > 0,
    J > 0,
    edit(I, J, I0, J0, Cost),
    edits(I0, J0, Before),
    Edits is Before + Cost.

edit(I, J, I0, J, 1) :-
    I0 is I - 1.
edit(I, J, I, J0, 1) :-
    J0 is J - 1.
edit(I, J, I0, J0, Cost) :-
    I0 is I - 1,
    J0 is J - 1,
    Cost is min(1, abs(I * I mod 7 - J * 3 mod 7)).
