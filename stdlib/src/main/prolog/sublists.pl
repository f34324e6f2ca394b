% Parts of lists, and the choice of elements from them.

:- module(sublists,
          [ suffix/2, sublist/2, subseq/3, nth/3, selectchk/4, proper_length/2, clumped/2,
            max_member/3, min_member/3, list/1, partial_list/1, list_or_partial_list/1
          ]).

:- meta_predicate(max_member(2, ?, ?)).
:- meta_predicate(min_member(2, ?, ?)).

%! suffix(?Suffix, ?List) is nondet.
suffix(Suffix, List) :-
    append(_, Suffix, List).

%! sublist(?Sublist, +List) is nondet.
%  Sublist is List with any of its elements left out.
sublist(List, List).
sublist(Sublist, [First|Rest]) :-
    shorter(Rest, First, Sublist).

shorter(Rest, _, Sublist) :-
    sublist(Sublist, Rest).
shorter([Next|Rest], First, [First|Sublist]) :-
    shorter(Rest, Next, Sublist).

%! subseq(?List, ?Taken, ?Left) is nondet.
%  Taken and Left interleave to List.
subseq(List, Taken, Left) :-
    (   is_list(Taken),
        is_list(Left)
    ->  append(Taken, Left, All),
        same_length(All, List)
    ;   true
    ),
    interleave(List, Taken, Left).

interleave([], [], []).
interleave([X|List], Taken, [X|Left]) :-
    interleave(List, Taken, Left).
interleave([X|List], [X|Taken], Left) :-
    interleave(List, Taken, Left).

%! nth(?Index, ?List, ?X) is nondet.
nth(Index, List, X) :-
    nth1(Index, List, X).

%! selectchk(?X, ?Xs, ?Y, ?Ys) is semidet.
selectchk(X, Xs, Y, Ys) :-
    select(X, Xs, Y, Ys),
    !.

%! proper_length(@List, -Length) is semidet.
proper_length(List, Length) :-
    is_list(List),
    length(List, Length).

%! clumped(+Items, -Runs) is det.
%  Runs has a pair Item-Count for each run of identical items.
clumped([], []).
clumped([Item|Items], [Item-Count|Runs]) :-
    run_length(Items, Item, 1, Count, Rest),
    clumped(Rest, Runs).

run_length(Items, Item, Seen, Count, Rest) :-
    (   Items = [Next|Later],
        Next == Item
    ->  More is Seen + 1,
        run_length(Later, Item, More, Count, Rest)
    ;   Count = Seen,
        Rest = Items
    ).

%! max_member(:AtMost, -Max, +List) is semidet.
max_member(AtMost, Max, [First|Rest]) :-
    foldl(greater(AtMost), Rest, First, Max).

greater(AtMost, X, Leader, Greater) :-
    (   call(AtMost, X, Leader)
    ->  Greater = Leader
    ;   Greater = X
    ).

%! min_member(:AtMost, -Min, +List) is semidet.
min_member(AtMost, Min, [First|Rest]) :-
    foldl(lesser(AtMost), Rest, First, Min).

lesser(AtMost, X, Leader, Lesser) :-
    (   call(AtMost, Leader, X)
    ->  Lesser = Leader
    ;   Lesser = X
    ).

%! list(@Term) is semidet.
list(Term) :-
    is_list(Term).

%! partial_list(@Term) is semidet.
partial_list(Term) :-
    '$list_end'(Term, End),
    var(End).

%! list_or_partial_list(@Term) is semidet.
list_or_partial_list(Term) :-
    (   is_list(Term)
    ->  true
    ;   partial_list(Term)
    ).
