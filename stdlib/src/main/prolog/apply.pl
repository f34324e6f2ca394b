% A goal applied to the elements of lists. Each loop takes its list first, for indexing.

:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7,
            foldl/4, foldl/5, foldl/6, include/3, exclude/3, partition/4, partition/5,
            convlist/3, predsort/3
          ]).

:- meta_predicate(maplist(1, ?)).
:- meta_predicate(maplist(2, ?, ?)).
:- meta_predicate(maplist(3, ?, ?, ?)).
:- meta_predicate(maplist(4, ?, ?, ?, ?)).
:- meta_predicate(maplist(5, ?, ?, ?, ?, ?)).
:- meta_predicate(maplist(6, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(foldl(3, ?, ?, ?)).
:- meta_predicate(foldl(4, ?, ?, ?, ?)).
:- meta_predicate(foldl(5, ?, ?, ?, ?, ?)).
:- meta_predicate(include(1, ?, ?)).
:- meta_predicate(exclude(1, ?, ?)).
:- meta_predicate(partition(1, ?, ?, ?)).
:- meta_predicate(partition(2, ?, ?, ?, ?)).
:- meta_predicate(convlist(2, ?, ?)).
:- meta_predicate(predsort(3, ?, ?)).

%! maplist(:Goal, ?As) is nondet.
maplist(Goal, As) :-
    map(As, Goal).

map([], _).
map([A|As], Goal) :-
    call(Goal, A),
    map(As, Goal).

%! maplist(:Goal, ?As, ?Bs) is nondet.
maplist(Goal, As, Bs) :-
    map(As, Bs, Goal).

map([], [], _).
map([A|As], [B|Bs], Goal) :-
    call(Goal, A, B),
    map(As, Bs, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs) is nondet.
maplist(Goal, As, Bs, Cs) :-
    map(As, Bs, Cs, Goal).

map([], [], [], _).
map([A|As], [B|Bs], [C|Cs], Goal) :-
    call(Goal, A, B, C),
    map(As, Bs, Cs, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds) is nondet.
maplist(Goal, As, Bs, Cs, Ds) :-
    map(As, Bs, Cs, Ds, Goal).

map([], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :-
    call(Goal, A, B, C, D),
    map(As, Bs, Cs, Ds, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es) is nondet.
maplist(Goal, As, Bs, Cs, Ds, Es) :-
    map(As, Bs, Cs, Ds, Es, Goal).

map([], [], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal) :-
    call(Goal, A, B, C, D, E),
    map(As, Bs, Cs, Ds, Es, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es, ?Fs) is nondet.
maplist(Goal, As, Bs, Cs, Ds, Es, Fs) :-
    map(As, Bs, Cs, Ds, Es, Fs, Goal).

map([], [], [], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], Goal) :-
    call(Goal, A, B, C, D, E, F),
    map(As, Bs, Cs, Ds, Es, Fs, Goal).

%! foldl(:Goal, ?As, +Start, -End) is nondet.
foldl(Goal, As, Start, End) :-
    fold(As, Goal, Start, End).

fold([], _, End, End).
fold([A|As], Goal, Before, End) :-
    call(Goal, A, Before, After),
    fold(As, Goal, After, End).

%! foldl(:Goal, ?As, ?Bs, +Start, -End) is nondet.
foldl(Goal, As, Bs, Start, End) :-
    fold(As, Bs, Goal, Start, End).

fold([], [], _, End, End).
fold([A|As], [B|Bs], Goal, Before, End) :-
    call(Goal, A, B, Before, After),
    fold(As, Bs, Goal, After, End).

%! foldl(:Goal, ?As, ?Bs, ?Cs, +Start, -End) is nondet.
foldl(Goal, As, Bs, Cs, Start, End) :-
    fold(As, Bs, Cs, Goal, Start, End).

fold([], [], [], _, End, End).
fold([A|As], [B|Bs], [C|Cs], Goal, Before, End) :-
    call(Goal, A, B, C, Before, After),
    fold(As, Bs, Cs, Goal, After, End).

%! include(:Test, +List, -Passed) is det.
include(Test, List, Passed) :-
    split(List, Test, Passed, _).

%! exclude(:Test, +List, -Failed) is det.
exclude(Test, List, Failed) :-
    split(List, Test, _, Failed).

%! partition(:Test, +List, -Passed, -Failed) is det.
partition(Test, List, Passed, Failed) :-
    split(List, Test, Passed, Failed).

split([], _, [], []).
split([X|Xs], Test, Passed, Failed) :-
    (   call(Test, X)
    ->  Passed = [X|More],
        split(Xs, Test, More, Failed)
    ;   Failed = [X|More],
        split(Xs, Test, Passed, More)
    ).

%! partition(:Compare, +List, -Less, -Equal, -Greater) is semidet.
partition(Compare, List, Less, Equal, Greater) :-
    split(List, Compare, Less, Equal, Greater).

split([], _, [], [], []).
split([X|Xs], Compare, Less, Equal, Greater) :-
    call(Compare, X, Order),
    must_be_order(Order),
    (   Order == (<)
    ->  Less = [X|More],
        split(Xs, Compare, More, Equal, Greater)
    ;   Order == (=)
    ->  Equal = [X|More],
        split(Xs, Compare, Less, More, Greater)
    ;   Greater = [X|More],
        split(Xs, Compare, Less, Equal, More)
    ).

must_be_order(Order) :-
    (   var(Order)
    ->  throw(error(instantiation_error, _))
    ;   order(Order)
    ->  true
    ;   throw(error(domain_error(order, Order), _))
    ).

order(<).
order(=).
order(>).

%! convlist(:Goal, +Xs, -Ys) is det.
%  As maplist/3, but leaves out the elements for which Goal fails.
convlist(Goal, Xs, Ys) :-
    convert(Xs, Goal, Ys).

convert([], _, []).
convert([X|Xs], Goal, Ys) :-
    (   call(Goal, X, Y)
    ->  Ys = [Y|More]
    ;   Ys = More
    ),
    convert(Xs, Goal, More).

%! predsort(:Compare, +List, -Sorted) is semidet.
%  A merge sort. Of elements that compare as =, the first is kept.
predsort(Compare, List, Sorted) :-
    '$must_be_list'(List),
    length(List, Length),
    sort_front(Length, Compare, List, _, Result),
    Sorted = Result.

sort_front(Count, Compare, List, Rest, Sorted) :-
    (   Count > 1
    ->  Half is Count // 2,
        Others is Count - Half,
        sort_front(Half, Compare, List, Middle, Left),
        sort_front(Others, Compare, Middle, Rest, Right),
        merge(Left, Right, Compare, Sorted)
    ;   Count =:= 1
    ->  List = [X|Rest],
        Sorted = [X]
    ;   Rest = List,
        Sorted = []
    ).

merge(Left, Right, Compare, Merged) :-
    (   Left = [X|Xs],
        Right = [Y|Ys]
    ->  call(Compare, Order, X, Y),
        must_be_order(Order),
        (   Order == (<)
        ->  Merged = [X|More],
            merge(Xs, Right, Compare, More)
        ;   Order == (=)
        ->  merge(Left, Ys, Compare, Merged)
        ;   Merged = [Y|More],
            merge(Left, Ys, Compare, More)
        )
    ;   Left == []
    ->  Merged = Right
    ;   Merged = Left
    ).
