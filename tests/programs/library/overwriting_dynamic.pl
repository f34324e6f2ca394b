% The only setarg/3 is in a dynamic clause, and constants must still not be shared.
:- dynamic(spoil/1).

spoil(Term) :-
    nb_setarg(1, Term, spoilt).

constant(f(0)).

%? constant(_A), spoil(_A), constant(B).
%= B = f(0)
