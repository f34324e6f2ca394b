% Each of these would take minutes if a step cost as much as the predicate is large.

:- dynamic(job/1).
:- dynamic(cell/3).
:- dynamic(seen/1).

fill(N) :-
    forall(between(1, N, I), assertz(job(I))).

rotate(N) :-
    forall(between(1, N, _), (retract(job(I)) -> assertz(job(I)))).

push_and_pop(N) :-
    forall(between(1, N, I), (asserta(job(I)), once(retract(job(_))))).

%? fill(30000), rotate(30001), once(job(X)).
%= X = 2
%? fill(30000), push_and_pop(30000), once(job(X)).
%= X = 1
%? forall(between(1, 30000, _I), (\+ seen(s([_I])), assertz(seen(s([_I]))))), seen(s([77])).
%= true
%? forall((between(1, 100, _X), between(1, 100, _Y), _V is _X * _Y), assertz(cell(_X, _Y, _V))), cell(7, 9, V), cell(X, _, 9409).
%= V = 63, X = 97
%? length(_L, 50000), last(_L, _E), assertz(long(_L, _E)), long(_M, end), last(_M, X).
%= X = end
%? assertz(down(0)), assertz((down(_N) :- _N > 0, _M is _N - 1, down(_M), true)), down(50000).
%= true
