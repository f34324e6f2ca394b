:- module(front, []).

:- reexport(queue, except([size/1, spare/1 as extra])).
:- ensure_loaded(inner).

behind(X) :- inner(X).

%? front:behind(X), extra(Y).
%= X = front, Y = queue
