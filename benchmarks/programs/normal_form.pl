% Symbolic rewriting: puts a chain of equivalences in conjunctive normal form.

benchmark(Count) :-
    Chain = iff(a, iff(b, iff(c, iff(d, iff(e, f))))),
    positive(or(Chain, iff(g, iff(h, iff(i, j)))), Formula),
    conjunctive(Formula, Normal),
    conjuncts(Normal, 0, Count).

positive(iff(A, B), F) :- !, positive(and(or(neg(A), B), or(A, neg(B))), F).
positive(and(A, B), and(F, G)) :- !, positive(A, F), positive(B, G).
positive(or(A, B), or(F, G)) :- !, positive(A, F), positive(B, G).
positive(neg(A), F) :- !, negative(A, F).
positive(Atom, Atom).

negative(iff(A, B), F) :- !, negative(and(or(neg(A), B), or(A, neg(B))), F).
negative(and(A, B), or(F, G)) :- !, negative(A, F), negative(B, G).
negative(or(A, B), and(F, G)) :- !, negative(A, F), negative(B, G).
negative(neg(A), F) :- !, positive(A, F).
negative(Atom, neg(Atom)).

conjunctive(and(A, B), and(F, G)) :-
    !,
    conjunctive(A, F),
    conjunctive(B, G).
conjunctive(or(A, B), Normal) :-
    !,
    conjunctive(A, F),
    conjunctive(B, G),
    distributed(F, G, Normal).
conjunctive(Literal, Literal).

distributed(and(A, B), C, and(F, G)) :-
    !,
    distributed(A, C, F),
    distributed(B, C, G).
distributed(A, and(B, C), and(F, G)) :-
    !,
    distributed(A, B, F),
    distributed(A, C, G).
distributed(A, B, or(A, B)).

conjuncts(and(A, B), Count0, Count) :-
    !,
    conjuncts(A, Count0, Count1),
    conjuncts(B, Count1, Count).
conjuncts(_, Count0, Count) :-
    Count is Count0 + 1.
