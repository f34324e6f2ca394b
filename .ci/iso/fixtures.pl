% The helper predicates that iso.tst asks for, and the databases that its patterns expect.

:- dynamic([cat/0, dog/0, legs/2, insect/1]).

iso_test_ensure_loaded(iso_8_8) :-
    assertz(cat),
    assertz((dog :- true)),
    assertz((legs(A, 6) :- insect(A))),
    assertz((legs(A, 7) :- A, call(A))),
    assertz(insect(ant)),
    assertz(insect(bee)).
iso_test_ensure_loaded(iso_8_10).

iso_test_variant(X, Y) :-
    X =@= Y.

iso_test_os(unix).

iso_test_non_repositionable_stream(Stream) :-
    stream_property(Stream, alias(user_input)).

iso_test_same_members(Xs, Ys) :-
    msort(Xs, Sorted),
    msort(Ys, Others),
    Sorted == Others.

% Section 8.8 needs one predicate that is static.
elk(X) :-
    atom(X).

% Section 8.10.
a(1, f(_)).
a(2, f(_)).

b(1, 1).
b(1, 1).
b(1, 2).
b(2, 1).
b(2, 2).
b(2, 2).

d(1, 1).
d(1, 2).
d(1, 1).
d(2, 2).
d(2, 1).
d(2, 2).
