:- chronolog(Name).
:- chronolog(s).
first a, b.
a :- \+ b.
a :- write(x).
a th [1, 2].
next X :- a, X = 1.
a --> b.
:- dynamic a/0.
next c(Y) :- missing.
:- unit([]).
first a.
