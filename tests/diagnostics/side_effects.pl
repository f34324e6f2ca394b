:- dynamic(seen/1).

open(shop) th [2000, 2010].

log(X) :- note(X).
note(X) :- format("~w~n", [X]).
label(X, Label) :- format(atom(Label), "~w", [X]).

direct :- (open(X), write(X)) th [2001, 2005].
update :- (open(X), assertz(seen(X))) during [_, _].
indirect :- [] in [2001, 2005] :< (open(X), log(X)).

% None of these repeats an effect.
afterwards :- open(X) th [2001, 2005], log(X).
at_a_point :- (open(X), log(X)) at 2003.
into_a_term(Label) :- (open(X), label(X, Label)) th [2001, 2005].
