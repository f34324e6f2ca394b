% One answer is kept for each value of the other arguments.

:- table path(_, _, min), longest(_, max), earliest(_, first), latest(_, last).
:- table route(_, _, lattice(shorter/3)), widest(_, po(includes/2)), range(min, max).

edge(a, b, 1).
edge(b, c, 1).
edge(a, c, 5).
edge(c, a, 1).

path(X, Y, C) :- edge(X, Y, C).
path(X, Y, C) :- path(X, Z, A), path(Z, Y, B), C is A + B.

%? setof(Y-C, path(a, Y, C), L).
%= L = [a-3,b-1,c-2]
%? path(a, c, 5).
%= false
%? path(a, c, 2).
%= true

longest(X, C) :- edge(X, _, C).
earliest(X, Y) :- edge(X, Y, _).
latest(X, Y) :- edge(X, Y, _).
latest(z, Y) :- member(Y, [1, 2, 1]).
range(C, C) :- edge(_, _, C).

%? longest(a, C), earliest(a, First), latest(a, Last), latest(z, Again), range(Low, High).
%= C = 5, First = b, Last = c, Again = 1, Low = 1, High = 5

route(X, Y, [X, Y]) :- edge(X, Y, _).
route(X, Y, [X|Rest]) :- edge(X, Z, _), route(Z, Y, Rest).

shorter(A, B, Shorter) :-
    length(A, M),
    length(B, N),
    (   M =< N
    ->  Shorter = A
    ;   Shorter = B
    ).

%? route(b, b, Route).
%= Route = [b,c,a,b]

widest(k, Set) :- member(Set, [[a], [a, b], [b]]).

includes(Old, New) :- subtract(New, Old, []).

%? widest(k, Set).
%= Set = [a,b]
