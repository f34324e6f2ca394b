% Folds that keep every value on the way, and the fold over four lists.

:- module(scans, [scanl/4, scanl/5, scanl/6, foldl/7]).

:- meta_predicate(scanl(3, ?, ?, ?)).
:- meta_predicate(scanl(4, ?, ?, ?, ?)).
:- meta_predicate(scanl(5, ?, ?, ?, ?, ?)).
:- meta_predicate(foldl(6, ?, ?, ?, ?, ?, ?)).

%! scanl(:Goal, ?As, +Start, -Values) is nondet.
%! scanl(:Goal, ?As, ?Bs, +Start, -Values) is nondet.
%! scanl(:Goal, ?As, ?Bs, ?Cs, +Start, -Values) is nondet.
scanl(Goal, As, Start, [Start|Values]) :-
    foldl(step(Goal), As, Values, Start, _).

scanl(Goal, As, Bs, Start, [Start|Values]) :-
    foldl(step(Goal), As, Bs, Values, Start, _).

scanl(Goal, As, Bs, Cs, Start, [Start|Values]) :-
    foldl(step(Goal), As, Bs, Cs, Values, Start, _).

step(Goal, A, After, Before, After) :-
    call(Goal, A, Before, After).

step(Goal, A, B, After, Before, After) :-
    call(Goal, A, B, Before, After).

step(Goal, A, B, C, After, Before, After) :-
    call(Goal, A, B, C, Before, After).

%! foldl(:Goal, ?As, ?Bs, ?Cs, ?Ds, +Start, -End) is nondet.
foldl(Goal, As, Bs, Cs, Ds, Start, End) :-
    fold(As, Bs, Cs, Ds, Goal, Start, End).

fold([], [], [], [], _, End, End).
fold([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Before, End) :-
    call(Goal, A, B, C, D, Before, After),
    fold(As, Bs, Cs, Ds, Goal, After, End).
