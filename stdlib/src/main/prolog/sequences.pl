% The solutions of a goal as a sequence, to cut short, number, order or rid of repeats. What is
% counted or remembered belongs to one point in time, so all of it runs pointwise.

:- module(sequences,
          [ limit/2, offset/2, call_nth/2, distinct/1, distinct/2, order_by/2, group_by/4,
            findnsols/4, findnsols/5
          ]).

:- meta_predicate(limit(?, 0)).
:- meta_predicate(offset(?, 0)).
:- meta_predicate(call_nth(0, ?)).
:- meta_predicate(distinct(0)).
:- meta_predicate(distinct(?, 0)).
:- meta_predicate(order_by(?, 0)).
:- meta_predicate(group_by(?, ?, 0, ?)).
:- meta_predicate(findnsols(?, ?, 0, ?)).
:- meta_predicate(findnsols(?, ?, 0, ?, ?)).

%! limit(+Count, :Goal) is nondet.
limit(Count, Goal) :-
    (   Count == infinite
    ->  call(Goal)
    ;   Count == inf
    ->  call(Goal)
    ;   '$must_be_integer'(Count),
        Count > 0,
        '$pointwise'(between_ranks(1, Count, Goal))
    ).

%! offset(+Count, :Goal) is nondet.
offset(Count, Goal) :-
    must_be_count(Count),
    call_nth(Goal, Rank),
    Rank > Count.

%! call_nth(:Goal, ?Rank) is nondet.
call_nth(Goal, Rank) :-
    (   var(Rank)
    ->  '$pointwise'(ranked(Goal, Rank))
    ;   must_be_count(Rank),
        Rank > 0,
        '$pointwise'(between_ranks(Rank, Rank, Goal))
    ).

must_be_count(Count) :-
    '$must_be_integer'(Count),
    (   Count < 0
    ->  domain_error(not_less_than_zero, Count)
    ;   true
    ).

between_ranks(First, Last, Goal) :-
    ranked(Goal, Rank),
    Rank >= First,
    (   Rank =:= Last
    ->  !
    ;   true
    ).

ranked(Goal, Rank) :-
    '$accumulator'(0, Counter),
    '$by_points'(Goal, lazy),
    count(Counter, Rank).

count(Counter, Count) :-
    '$accumulated'(Counter, Before),
    After is Before + 1,
    '$accumulate'(Counter, After),
    Count = After.

%! distinct(:Goal) is nondet.
%! distinct(?Witness, :Goal) is nondet.
%  Leaves out a solution whose Witness is a variant of an earlier one.
:- properties(distinct/1, [hides_repeats]).
distinct(Goal) :-
    distinct(Goal, Goal).

:- properties(distinct/2, [hides_repeats]).
distinct(Witness, Goal) :-
    '$pointwise'(unseen(Witness, Goal)).

unseen(Witness, Goal) :-
    '$variant_set'(Seen),
    '$begin_count'(Count),
    call(Goal),
    '$end_count'(Count),
    '$time_points'(Witness),
    '$variant_is_new'(Seen, Witness),
    '$keep_first_point'(Count).

%! order_by(+Orders, :Goal) is nondet.
%  An order is asc(Key) or desc(Key); the first counts most.
:- properties(order_by/2, [some_solutions]).
order_by(Orders, Goal) :-
    '$must_be_list'(Orders),
    (   Orders == []
    ->  domain_error(non_empty_list, Orders)
    ;   maplist(order, Orders, Keys, Directions)
    ),
    term_variables(Goal, Variables),
    append(Keys, [Variables], Columns),
    Row =.. [row|Columns],
    findall(Row, (Goal, '$time_points'(Keys)), Rows),
    sort_columns(Directions, 1, Rows, Sorted),
    member(Row, Sorted).

order(Order, Key, Direction) :-
    (   var(Order)
    ->  instantiation_error(Order)
    ;   Order = asc(Key)
    ->  Direction = (@=<)
    ;   Order = desc(Key)
    ->  Direction = (@>=)
    ;   domain_error(order_specifier, Order)
    ).

sort_columns([], _, Rows, Rows).
sort_columns([Direction|Directions], Column, Rows, Sorted) :-
    Next is Column + 1,
    sort_columns(Directions, Next, Rows, ByLater),
    sort(Column, Direction, ByLater, Sorted).

%! group_by(?By, ?Template, :Goal, -Bag) is nondet.
:- properties(group_by/4, [some_solutions]).
group_by(By, Template, Goal, Bag) :-
    findall(By-Template, (Goal, '$time_points'(By)), Pairs),
    bagof(Instance, member(By-Instance, Pairs), Bag).

%! findnsols(+Size, ?Template, :Goal, -Chunk) is nondet.
%! findnsols(+Size, ?Template, :Goal, -Chunk, ?Tail) is nondet.
:- properties(findnsols/4, [folded]).
findnsols(Size, Template, Goal, Chunk) :-
    findnsols(Size, Template, Goal, Chunk, []).

:- properties(findnsols/5, [folded]).
findnsols(Size, Template, Goal, Chunk, Tail) :-
    must_be(nonneg, Size),
    (   Size =:= 0
    ->  Chunk = Tail
    ;   copy_term(Template-Goal, Instance-Copy),
        '$pointwise'(chunk(Size, Instance, Copy, Chunk, Tail))
    ).

chunk(Size, Template, Goal, Chunk, Tail) :-
    '$bag'(First),
    '$accumulator'(First, Current),
    '$accumulator'(0, Counter),
    (   call(Goal),
        '$accumulated'(Current, Bag),
        '$bag_add'(Bag, Template),
        count(Counter, Count),
        Count mod Size =:= 0,
        '$bag'(Next),
        '$accumulate'(Current, Next)
    ;   '$accumulated'(Counter, Count),
        \+ ( Count > 0,
             Count mod Size =:= 0
           ),
        '$accumulated'(Current, Bag)
    ),
    '$bag_close'(Bag, Tail, Chunk).
