:- dynamic(known/1).

rate(19).

misspelt(R) :- rtae(R).
wrong_arity :- rate(_, _).
in_library(L) :- apend([a], [b], L).
in_arguments(Rs) :- findall(R, (rate(R), \+ waived(R)), Rs), maplist(rates, Rs).
in_context(R) :- shop :> prize(R) at 2020.
no_unit(R) :- shpo :> price(R), [shop(_)] :< price(R).
greeting --> [hello], nmae.
name --> [world].

% None of these is a mistake.
remember(X) :- assertz(memo(X)), memo(X), known(X).
optional :- ( current_predicate(hook/0) -> hook ; true ).
by_name(R) :- shop :: price(R).

:- initialization(mian).
main.

:- unit(shop).
price(3).
