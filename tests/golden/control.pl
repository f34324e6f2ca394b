% Disjunction, if-then-else, negation and cut.
pick(X) :- ( X = a ; X = b ), \+ taken(X), !.
taken(X) :- ( atom(X) -> X == a ; fail ).
