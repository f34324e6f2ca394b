% Symbolic rewriting: differentiates and simplifies five times, and measures the result.

benchmark(Size) :-
    derivatives(5, sin(x * x) * exp(x) / (x + 1), Result),
    size(Result, 0, Size).

derivatives(0, F, F) :-
    !.
derivatives(N, F, Result) :-
    d(F, Raw),
    simplified(Raw, Simple),
    M is N - 1,
    derivatives(M, Simple, Result).

d(x, 1) :- !.
d(N, 0) :- integer(N), !.
d(U + V, DU + DV) :- d(U, DU), d(V, DV).
d(U - V, DU - DV) :- d(U, DU), d(V, DV).
d(U * V, DU * V + U * DV) :- d(U, DU), d(V, DV).
d(U / V, (DU * V - U * DV) / (V * V)) :- d(U, DU), d(V, DV).
d(sin(U), cos(U) * DU) :- d(U, DU).
d(cos(U), 0 - sin(U) * DU) :- d(U, DU).
d(exp(U), exp(U) * DU) :- d(U, DU).

simplified(Term, Simple) :-
    Term =.. [Operator, Left, Right],
    !,
    simplified(Left, A),
    simplified(Right, B),
    combined(Operator, A, B, Simple).
simplified(Term, Term).

combined(+, 0, B, B) :- !.
combined(+, A, 0, A) :- !.
combined(-, A, 0, A) :- !.
combined(*, 0, _, 0) :- !.
combined(*, _, 0, 0) :- !.
combined(*, 1, B, B) :- !.
combined(*, A, 1, A) :- !.
combined(Operator, A, B, Term) :- Term =.. [Operator, A, B].

size(Term, Size0, Size) :-
    functor(Term, _, Arity),
    Size1 is Size0 + 1,
    argument_sizes(Arity, Term, Size1, Size).

argument_sizes(0, _, Size, Size) :-
    !.
argument_sizes(N, Term, Size0, Size) :-
    arg(N, Term, Argument),
    size(Argument, Size0, Size1),
    M is N - 1,
    argument_sizes(M, Term, Size1, Size).
