% Lists. length/2 and the sorts are written in Java.

:- module(lists,
          [ append/2, append/3, prefix/2, member/2, memberchk/2, reverse/2,
            nth0/3, nth1/3, nth0/4, nth1/4, last/2, nextto/3, same_length/2,
            select/3, select/4, selectchk/3, permutation/2, flatten/2, delete/3,
            subtract/3, intersection/3, union/3, subset/2, is_set/1,
            sum_list/2, sumlist/2, max_list/2, min_list/2, max_member/2, min_member/2,
            numlist/3
          ]).

%! append(?Front, ?Back, ?List) is nondet.
:- properties(append/3, [logical]).
append([], List, List).
append([X|Front], Back, [X|List]) :-
    append(Front, Back, List).

%! append(+Lists, ?List) is nondet.
:- properties(append/2, [logical]).
append(Lists, List) :-
    '$must_be_list'(Lists),
    append_all(Lists, List).

append_all([], []).
append_all([Front|Lists], List) :-
    append(Front, Back, List),
    append_all(Lists, Back).

%! prefix(?Prefix, ?List) is nondet.
prefix(Prefix, List) :-
    append(Prefix, _, List).

%! member(?X, ?List) is nondet.
%  Looks one cell ahead, so the last element leaves no choice point.
:- properties(member/2, [logical]).
member(X, [First|Rest]) :-
    member_from(Rest, First, X).

member_from(_, X, X).
member_from([Next|Rest], _, X) :-
    member_from(Rest, Next, X).

%! memberchk(?X, ?List) is semidet.
:- properties(memberchk/2, [pure]).
memberchk(X, [First|Rest]) :-
    (   X = First
    ->  true
    ;   memberchk(X, Rest)
    ).

%! reverse(?List, ?Reversed) is det.
reverse(List, Reversed) :-
    (   nonvar(Reversed),
        is_list(Reversed)
    ->  reverse_onto(Reversed, [], List)
    ;   reverse_onto(List, [], Reversed)
    ).

reverse_onto([], Reversed, Reversed).
reverse_onto([X|Rest], Done, Reversed) :-
    reverse_onto(Rest, [X|Done], Reversed).

%! nth0(?Index, ?List, ?X) is nondet.
:- properties(nth0/3, [pure]).
nth0(Index, List, X) :-
    nth(Index, 0, List, X).

%! nth1(?Index, ?List, ?X) is nondet.
:- properties(nth1/3, [pure]).
nth1(Index, List, X) :-
    nth(Index, 1, List, X).

nth(Index, Base, List, X) :-
    (   var(Index)
    ->  List = [First|Rest],
        position_from(Rest, First, X, Base, Index)
    ;   offset(Index, Base, Offset),
        element_at(Offset, List, X)
    ).

offset(Index, Base, Offset) :-
    '$must_be_integer'(Index),
    Offset is Index - Base,
    Offset >= 0.

element_at(Offset, [First|Rest], X) :-
    (   Offset =:= 0
    ->  X = First
    ;   Fewer is Offset - 1,
        element_at(Fewer, Rest, X)
    ).

position_from(_, X, X, Index, Index).
position_from([Next|Rest], _, X, Here, Index) :-
    There is Here + 1,
    position_from(Rest, Next, X, There, Index).

%! nth0(?Index, ?List, ?X, ?Others) is nondet.
nth0(Index, List, X, Others) :-
    nth(Index, 0, List, X, Others).

%! nth1(?Index, ?List, ?X, ?Others) is nondet.
nth1(Index, List, X, Others) :-
    nth(Index, 1, List, X, Others).

nth(Index, Base, List, X, Others) :-
    (   var(Index)
    ->  select_counting(List, X, Others, Base, Index)
    ;   offset(Index, Base, Offset),
        select_at(Offset, List, X, Others)
    ).

select_counting([X|Others], X, Others, Index, Index).
select_counting([First|Rest], X, [First|Others], Here, Index) :-
    There is Here + 1,
    select_counting(Rest, X, Others, There, Index).

select_at(Offset, [First|Rest], X, Others) :-
    (   Offset =:= 0
    ->  X = First,
        Others = Rest
    ;   Others = [First|More],
        Fewer is Offset - 1,
        select_at(Fewer, Rest, X, More)
    ).

%! last(?List, ?Last) is semidet.
:- properties(last/2, [pure]).
last([First|Rest], Last) :-
    last_from(Rest, First, Last).

last_from([], Last, Last).
last_from([Next|Rest], _, Last) :-
    last_from(Rest, Next, Last).

%! nextto(?X, ?Y, ?List) is nondet.
nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Rest]) :-
    nextto(X, Y, Rest).

%! same_length(?Xs, ?Ys) is nondet.
same_length([], []).
same_length([_|Xs], [_|Ys]) :-
    same_length(Xs, Ys).

%! select(?X, ?List, ?Others) is nondet.
:- properties(select/3, [logical]).
select(X, [First|Rest], Others) :-
    select_from(Rest, First, X, Others).

select_from(Rest, X, X, Rest).
select_from([Next|Rest], First, X, [First|Others]) :-
    select_from(Rest, Next, X, Others).

%! select(?X, ?Xs, ?Y, ?Ys) is nondet.
%  Ys is Xs with one X replaced by Y.
:- properties(select/4, [logical]).
select(X, [X|Rest], Y, [Y|Rest]).
select(X, [First|Xs], Y, [First|Ys]) :-
    select(X, Xs, Y, Ys).

%! selectchk(?X, +List, -Others) is semidet.
selectchk(X, List, Others) :-
    select(X, List, Found),
    !,
    Others = Found.

%! permutation(?Xs, ?Ys) is nondet.
permutation(Xs, Ys) :-
    (   is_list(Ys)
    ->  same_length(Ys, Xs)
    ;   same_length(Xs, Ys)
    ),
    arrange(Xs, Ys).

arrange([], []).
arrange([First|Rest], [Y|Ys]) :-
    select_from(Rest, First, Y, Others),
    arrange(Others, Ys).

%! flatten(+Nested, -Flat) is det.
flatten(Nested, Flat) :-
    leaves(Nested, Leaves, []),
    Flat = Leaves.

leaves(Term, Leaves, Tail) :-
    (   Term == []
    ->  Leaves = Tail
    ;   nonvar(Term),
        Term = [First|Rest]
    ->  leaves(First, Leaves, Middle),
        leaves(Rest, Middle, Tail)
    ;   Leaves = [Term|Tail]
    ).

%! delete(+List, ?Pattern, -Kept) is det.
%  Kept has the elements that do not unify with Pattern.
delete([], _, []).
delete([X|Rest], Pattern, Kept) :-
    (   X \= Pattern
    ->  Kept = [X|More]
    ;   Kept = More
    ),
    delete(Rest, Pattern, More).

%! subtract(+Xs, +Ys, -Difference) is det.
subtract([], _, []).
subtract([X|Xs], Ys, Difference) :-
    (   memberchk(X, Ys)
    ->  Difference = More
    ;   Difference = [X|More]
    ),
    subtract(Xs, Ys, More).

%! intersection(+Xs, +Ys, -Common) is det.
intersection([], _, []).
intersection([X|Xs], Ys, Common) :-
    (   memberchk(X, Ys)
    ->  Common = [X|More]
    ;   Common = More
    ),
    intersection(Xs, Ys, More).

%! union(+Xs, +Ys, -Union) is det.
union(Xs, Ys, Union) :-
    subtract(Xs, Ys, Extra),
    append(Extra, Ys, Union).

%! subset(+Xs, +Ys) is semidet.
subset([], _).
subset([X|Xs], Ys) :-
    memberchk(X, Ys),
    subset(Xs, Ys).

%! is_set(@Term) is semidet.
is_set(Term) :-
    is_list(Term),
    sort(Term, Distinct),
    same_length(Term, Distinct).

%! sum_list(+Numbers, -Sum) is det.
:- properties(sum_list/2, [totals, pure]).
sum_list(Numbers, Sum) :-
    sum_from(Numbers, 0, Sum).

%! sumlist(+Numbers, -Sum) is det.
:- properties(sumlist/2, [totals, pure]).
sumlist(Numbers, Sum) :-
    sum_from(Numbers, 0, Sum).

sum_from([], Sum, Sum).
sum_from([X|Rest], Before, Sum) :-
    After is Before + X,
    sum_from(Rest, After, Sum).

%! max_list(+Numbers, -Max) is semidet.
:- properties(max_list/2, [totals, pure]).
max_list([First|Rest], Max) :-
    Start is First,
    max_from(Rest, Start, Max).

max_from([], Max, Max).
max_from([X|Rest], Before, Max) :-
    After is max(Before, X),
    max_from(Rest, After, Max).

%! min_list(+Numbers, -Min) is semidet.
:- properties(min_list/2, [totals, pure]).
min_list([First|Rest], Min) :-
    Start is First,
    min_from(Rest, Start, Min).

min_from([], Min, Min).
min_from([X|Rest], Before, Min) :-
    After is min(Before, X),
    min_from(Rest, After, Min).

%! max_member(-Max, +List) is semidet.
max_member(Max, [First|Rest]) :-
    extreme_from(Rest, >, First, Max).

%! min_member(-Min, +List) is semidet.
min_member(Min, [First|Rest]) :-
    extreme_from(Rest, <, First, Min).

extreme_from([], _, Extreme, Extreme).
extreme_from([X|Rest], Order, Leader, Extreme) :-
    (   compare(Order, X, Leader)
    ->  extreme_from(Rest, Order, X, Extreme)
    ;   extreme_from(Rest, Order, Leader, Extreme)
    ).

%! numlist(+Low, +High, -Integers) is semidet.
%  Fails if High is below Low.
numlist(Low, High, Integers) :-
    '$must_be_integer'(Low),
    '$must_be_integer'(High),
    Low =< High,
    count_down(High, Low, [], Integers).

count_down(N, Low, Above, Integers) :-
    (   N < Low
    ->  Integers = Above
    ;   Next is N - 1,
        count_down(Next, Low, [N|Above], Integers)
    ).
