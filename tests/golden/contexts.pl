% A unit with an argument, and a call that the context resolves.
fee(F) :- town(2) :> rate(F).

:- unit(town(Rate)).
rate(Rate).
