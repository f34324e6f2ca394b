% Reading goes on after each error.
first(X) :- member(X, [a, b).
fine.
second :- write(hello) nl.
	third(a,	b c).
