% A table belongs to the context that it was filled in, and its answers bind the context.

:- time_domain(integer).
:- table reach/2.

reach(X, Y) :- reach(X, Z), link(Z, Y).
reach(X, Y) :- link(X, Y).

link(a, b).

:- unit(rail).

link(a, c).
link(c, a).

:- unit(ferry(Port)).

ferry(dover) th [2000, 2010].
ferry(hull) th [2005, 2020].

link(a, Port).
link(Port, a).

:- unit(walk(Limit)).
:- table steps/1, sees/1.

steps(0).
steps(N) :- member(Limit, [1, 2]), steps(M), M < Limit, N is M + 1.

sees(Y) :- :# link(a, Y).

:- unit([]).

%? setof(Y, reach(a, Y), Plain), setof(Y, rail :> reach(a, Y), Rail).
%= Plain = [b], Rail = [a,c]
%? (ferry(Port) :> reach(a, a)) during P.
%= Port = dover, P = [2000,2010]
%= Port = hull, P = [2005,2020]
%? (ferry(dover) :> reach(a, b)) during P.
%= P = [0,1999]
%= P = [2011,inf]
%? setof(Limit, walk(Limit) :> steps(2), L), setof(N, walk(1) :> steps(N), One).
%= L = [2], One = [0,1]
%? setof(Y, walk(1) :> sees(Y), Plain), setof(Y, [rail, walk(1)] :< sees(Y), Rail).
%= Plain = [b], Rail = [c]
