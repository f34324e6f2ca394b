% Tables follow the database, and an error leaves none half filled.

:- dynamic edge/2, armed/0, other/1.
:- table path/2, through/1, noisy/1, fragile/1, outer/1, stored/1.
:- dynamic stored/1.

edge(a, b).

path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).

through(Y) :- path(a, Y).

%? setof(Y, path(a, Y), A), setof(Y, through(Y), A), assertz(edge(b, c)), setof(Y, through(Y), B), retract(edge(a, b)), findall(Y, through(Y), C).
%= A = [b], B = [b,c], C = []

noisy(X) :- write(filling), nl, edge(a, X).

%? noisy(_), noisy(_), assertz(other(1)), noisy(_).
%> filling
%= true
%? noisy(_), abolish_all_tables, noisy(_).
%> filling
%> filling
%= true

% A global variable is not followed, so only the error can make this table be filled again.
fragile(0).
fragile(N) :- fragile(M), M < 3, N is M + 1, ( nb_getval(fails_at, N) -> throw(oops) ; true ).

outer(N) :- catch(fragile(N), oops, N = failed).

%? nb_setval(fails_at, 2), catch(fragile(_), E, true), nb_setval(fails_at, none), setof(N, fragile(N), L).
%= E = oops, L = [0,1,2,3]
%? nb_setval(fails_at, 2), findall(N, outer(N), L).
%= L = [failed]

%? assertz((stored(Y) :- stored(X), Y is (X + 1) mod 3)), \+ stored(_), assertz(stored(0)), setof(N, stored(N), L).
%= L = [0,1,2]
