:- module(queue, [join/1, size/1, spare/1]).

:- use_module(library(lists)).
:- use_module(stack, [twice/1, where/2, each/2, size/1 as depth]).
:- dynamic item/1.
:- multifile user:hook/1.

user:hook(X) :- secret(X).

join(X) :- Fact =.. [item, X], assertz(Fact).
size(queue(N)) :- findall(X, item(X), Xs), length(Xs, N).
spare(queue).

secret(queue).
double(X, Y) :- Y is 2 * X.

built(X) :- Goal =.. [secret, X], Goal.
passed(X) :- twice(secret(X)), each(secret, [X]).
mapped(Ys) :- Closure = double, maplist(Closure, [1, 2], Ys).
grouped(Xs) :- Goal = Y^member(X-Y, [a-1, b-2]), setof(X, Goal, Xs).
origin(Module) :- where(x, Module).
stacked(N) :- depth(N).
library_sum(S) :- sum_list([1, 2], S).
undeclared(X) :- assertz(seen(1)), assertz(shared(own)), seen(_), shared(X).
defines(X) :- assertz((made(Y) :- secret(Y), !)), assertz(made(late)), made(X).
body(Body) :- assertz((made(1) :- secret(_))), clause(made(1), Body).
dated(X) :- Goal = secret(X), Goal at 2020.

%? join(a), size(S).
%= S = queue(1)
