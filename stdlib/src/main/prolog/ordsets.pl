% Sets as lists in standard order, without repeats.

:- module(ordsets,
          [ is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_memberchk/2, ord_add_element/3,
            ord_insert/3, ord_del_element/3, ord_selectchk/3, ord_union/2, ord_union/3,
            ord_union/4, ord_intersection/2, ord_intersection/3, ord_intersection/4,
            ord_intersect/2, ord_intersect/3, ord_disjoint/2, ord_subtract/3, ord_symdiff/3,
            ord_subset/2, ord_seteq/2
          ]).

%! is_ordset(@Term) is semidet.
is_ordset(Term) :-
    is_list(Term),
    sort(Term, Sorted),
    Sorted == Term.

%! list_to_ord_set(+List, -Set) is det.
list_to_ord_set(List, Set) :-
    sort(List, Set).

%! ord_empty(?Set) is semidet.
ord_empty([]).

%! ord_seteq(+Xs, +Ys) is semidet.
ord_seteq(Xs, Ys) :-
    Xs == Ys.

%! ord_memberchk(+X, +Set) is semidet.
ord_memberchk(X, [First|Rest]) :-
    (   X @> First
    ->  ord_memberchk(X, Rest)
    ;   X == First
    ).

%! ord_add_element(+Set, +X, -Larger) is det.
%! ord_insert(+Set, +X, -Larger) is det.
ord_add_element(Set, X, Larger) :-
    ord_union(Set, [X], Larger).

ord_insert(Set, X, Larger) :-
    ord_union(Set, [X], Larger).

%! ord_del_element(+Set, +X, -Smaller) is det.
ord_del_element(Set, X, Smaller) :-
    ord_subtract(Set, [X], Smaller).

%! ord_selectchk(+X, ?Set, ?Others) is semidet.
ord_selectchk(X, Set, Others) :-
    (   is_list(Set)
    ->  ord_memberchk(X, Set),
        ord_del_element(Set, X, Others)
    ;   \+ ord_memberchk(X, Others),
        ord_add_element(Others, X, Set)
    ).

%! ord_union(+Sets, -Union) is det.
ord_union(Sets, Union) :-
    append(Sets, All),
    sort(All, Union).

%! ord_union(+Xs, +Ys, -Union) is det.
ord_union([], Ys, Ys).
ord_union([X|Xs], Ys, Union) :-
    unite(Ys, X, Xs, Union).

unite([], X, Xs, [X|Xs]).
unite([Y|Ys], X, Xs, [Least|Union]) :-
    compare(Order, X, Y),
    (   Order == (<)
    ->  Least = X,
        unite(Xs, Y, Ys, Union)
    ;   Order == (>)
    ->  Least = Y,
        unite(Ys, X, Xs, Union)
    ;   Least = X,
        ord_union(Xs, Ys, Union)
    ).

%! ord_union(+Xs, +Ys, -Union, -New) is det.
%  New has the elements of Ys that are not in Xs.
ord_union(Xs, Ys, Union, New) :-
    ord_union(Xs, Ys, Union),
    ord_subtract(Ys, Xs, New).

%! ord_intersection(+Sets, -Common) is det.
ord_intersection([], []).
ord_intersection([Set|Sets], Common) :-
    foldl(ord_intersection, Sets, Set, Common).

%! ord_intersection(+Xs, +Ys, -Common) is det.
%! ord_intersect(+Xs, +Ys, -Common) is det.
ord_intersection(Xs, Ys, Common) :-
    divide(Xs, Ys, Common, _).

ord_intersect(Xs, Ys, Common) :-
    divide(Xs, Ys, Common, _).

%! ord_intersection(+Xs, +Ys, -Common, -OnlyYs) is det.
ord_intersection(Xs, Ys, Common, OnlyYs) :-
    divide(Ys, Xs, Common, OnlyYs).

%! ord_subtract(+Xs, +Ys, -OnlyXs) is det.
ord_subtract(Xs, Ys, OnlyXs) :-
    divide(Xs, Ys, _, OnlyXs).

divide([], _, [], []).
divide([X|Xs], Ys, Common, OnlyXs) :-
    divide(Ys, X, Xs, Common, OnlyXs).

divide([], X, Xs, [], [X|Xs]).
divide([Y|Ys], X, Xs, Common, OnlyXs) :-
    compare(Order, X, Y),
    (   Order == (<)
    ->  OnlyXs = [X|More],
        divide(Xs, [Y|Ys], Common, More)
    ;   Order == (>)
    ->  divide(Ys, X, Xs, Common, OnlyXs)
    ;   Common = [X|More],
        divide(Xs, Ys, More, OnlyXs)
    ).

%! ord_intersect(+Xs, +Ys) is semidet.
ord_intersect(Xs, Ys) :-
    divide(Xs, Ys, [_|_], _).

%! ord_disjoint(+Xs, +Ys) is semidet.
ord_disjoint(Xs, Ys) :-
    divide(Xs, Ys, [], _).

%! ord_subset(+Xs, +Ys) is semidet.
ord_subset(Xs, Ys) :-
    divide(Xs, Ys, _, []).

%! ord_symdiff(+Xs, +Ys, -Difference) is det.
ord_symdiff(Xs, Ys, Difference) :-
    ord_subtract(Xs, Ys, OnlyXs),
    ord_subtract(Ys, Xs, OnlyYs),
    ord_union(OnlyXs, OnlyYs, Difference).
