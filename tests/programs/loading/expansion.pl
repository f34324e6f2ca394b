:- dynamic noted/1.

term_expansion(twice(Fact), [Fact, Fact]).
term_expansion((:- note(X)), []) :-
    assertz(noted(X)).
term_expansion(word(W), (word --> [W])).
term_expansion(end_of_file, [total(N), end_of_file]) :-
    aggregate_all(count, noted(_), N).

goal_expansion(square(X, Y), Y is X * X).
goal_expansion(fourth(X, Z), (square(X, Y), square(Y, Z))).
goal_expansion(guarded(X), (nonvar(X), guarded(X))).

twice(ring(1)).
word(hello).

:- note(a).
:- note(b).

powers(Ys) :- findall(Y, (member(X, [1, 2]), fourth(X, Y)), Ys).
area(A) --> [X], { square(X, A) }.

guarded(_).
safe(X) :- guarded(X).

%? findall(X, ring(X), Xs), phrase(word, [W]).
%= Xs = [1,1], W = hello
%? total(N), findall(X, noted(X), Xs).
%= N = 2, Xs = [a,b]
%? powers(Ys), phrase(area(A), [3]).
%= Ys = [1,16], A = 9
%? safe(1), \+ safe(_).
%= true
%? expand_term(twice(a), A), expand_term((p :- \+ square(2, 4)), B).
%= A = [a,a], B = (p:- \+4 is 2*2)
