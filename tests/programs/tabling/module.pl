% A private table, with a private join.

:- module(graph, [members/1]).
:- table group(_, lattice(merge/3)).

members(Set) :- group(a, Set).

group(X, [X]).
group(X, Set) :- next(X, Y), group(Y, Set).

next(a, b).
next(b, c).
next(c, a).

merge(A, B, Set) :- append(A, B, Both), sort(Both, Set).

%? members(Set).
%= Set = [a,b,c]
