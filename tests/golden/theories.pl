% A union that is written in the source is composed when compiling.
ask(X) :- demo(old \/ new, rate(X)).

:- theory(old).
rate(5).

:- theory(new).
rate(7).
