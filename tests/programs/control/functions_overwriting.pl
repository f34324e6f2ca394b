% A term that a function's clause names once is one term, wherever it goes.

doubled([], []).
doubled([X|Xs], [Box-Box|Pairs]) :-
    Box = box(X),
    doubled(Xs, Pairs).

both([], [], []).
both([X|Xs], [in(Box)|Wrapped], [Box|Boxes]) :-
    Box = box(X),
    both(Xs, Wrapped, Boxes).

ended([], end(Box, Box)) :-
    Box = box(_).
ended([_|Xs], End) :-
    ended(Xs, End).

overwrite(Term) :-
    setarg(1, Term, new).

%? doubled([1], _Pairs), _Pairs = [A-B], overwrite(A).
%= A = box(new), B = box(new)
%? both([1], Wrapped, _Boxes), _Boxes = [_Box], overwrite(_Box).
%= Wrapped = [in(box(new))]
%? ended([1], _End), _End = end(A, B), overwrite(A).
%= A = box(new), B = box(new)
