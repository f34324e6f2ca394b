% All the solutions of a goal, gathered or folded.

:- module(solutions,
          [ findall/3, findall/4, bagof/3, setof/3, (^)/2, aggregate_all/3, '$groups'/4,
            '$counts'/1
          ]).

:- meta_predicate(findall(?, 0, ?)).
:- meta_predicate(findall(?, 0, ?, ?)).
:- meta_predicate(bagof(?, ^, ?)).
:- meta_predicate(setof(?, ^, ?)).
:- meta_predicate(^(?, 0)).
:- meta_predicate(aggregate_all(?, ^, ?)).

%! findall(?Template, :Goal, -Instances) is det.
:- properties(findall/3, [iso, hides_repeats, all_solutions]).
findall(Template, Goal, Instances) :-
    '$must_be_partial_list'(Instances),
    '$pointwise'(gather(Template, Goal, Instances, [])).

%! findall(?Template, :Goal, -Instances, ?Tail) is det.
:- properties(findall/4, [hides_repeats, all_solutions]).
findall(Template, Goal, Instances, Tail) :-
    '$pointwise'(gather(Template, Goal, Instances, Tail)).

gather(Template, Goal, Instances, Tail) :-
    '$bag'(Bag),
    (   '$suspend_count',
        call(Goal),
        '$bag_add'(Bag, Template),
        fail
    ;   '$bag_close'(Bag, Tail, Instances)
    ).

%! bagof(?Template, :Goal, -Instances) is nondet.
%  Once for each binding of the free variables of Goal, in standard order.
:- properties(bagof/3, [iso, hides_repeats, some_solutions]).
bagof(Template, Goal, Instances) :-
    '$must_be_partial_list'(Instances),
    '$free_variables'(Template, Goal, Witness),
    '$groups'(Template, Witness, Goal, Instances).

%! '$groups'(?Template, ?Witness, :Goal, -Instances) is nondet.
%  A time in Witness makes a group for each of its points.
'$groups'(Template, Witness, Goal, Instances) :-
    (   Witness == []
    ->  findall(Template, Goal, Found),
        Found \== [],
        Instances = Found
    ;   findall(Witness-Template, (Goal, '$time_points'(Witness)), Pairs),
        '$group_by_witness'(Pairs, Groups),
        member(Witness-Instances, Groups)
    ).

%! setof(?Template, :Goal, -Set) is nondet.
:- properties(setof/3, [iso, hides_repeats, some_solutions]).
setof(Template, Goal, Set) :-
    '$must_be_partial_list'(Set),
    bagof(Template, Goal, Instances),
    sort(Instances, Set).

%! ^(?Variables, :Goal) is nondet.
:- properties((^)/2, [untraced]).
^(_, Goal) :-
    call(Goal).

%! aggregate_all(+Aggregate, :Goal, -Result) is semidet.
%  Fails only for the max or min of no solutions.
:- properties(aggregate_all/3, [totals, hides_repeats, all_solutions]).
aggregate_all(Aggregate, Goal, Result) :-
    (   var(Aggregate)
    ->  throw(error(instantiation_error, _))
    ;   '$aggregate_over_time'(Aggregate, Goal, Result, fold(Aggregate, Goal, Result))
    ).

fold(count, Goal, Count) :-
    !,
    sum(1, Goal, Count).
fold(sum(Expression), Goal, Sum) :-
    !,
    sum(Expression, Goal, Sum).
fold(max(Expression), Goal, Max) :-
    !,
    extreme(>, Expression, [], Goal, Max-_).
fold(min(Expression), Goal, Min) :-
    !,
    extreme(<, Expression, [], Goal, Min-_).
fold(max(Expression, Witness), Goal, Result) :-
    !,
    extreme(>, Expression, Witness, Goal, Max-Best),
    Result = max(Max, Best).
fold(min(Expression, Witness), Goal, Result) :-
    !,
    extreme(<, Expression, Witness, Goal, Min-Best),
    Result = min(Min, Best).
fold(bag(Template), Goal, Bag) :-
    !,
    gather(Template, Goal, Bag, []).
fold(set(Template), Goal, Set) :-
    !,
    gather(Template, Goal, Bag, []),
    sort(Bag, Set).
fold(Aggregates, Goal, Results) :-
    compound(Aggregates),
    Aggregates =.. [Name|Parts],
    maplist(running_total, Parts, Totals),
    !,
    (   '$by_points'(Goal, all),
        add_to_totals(Totals),
        fail
    ;   maplist(total, Totals, Values),
        Results =.. [Name|Values]
    ).
fold(Aggregates, Goal, Results) :-
    compound(Aggregates),
    Aggregates =.. [Name|Parts],
    maplist(is_aggregate, Parts),
    !,
    term_variables(Parts, Row),
    (   '$counts'(Aggregates)
    ->  gather(Row, '$by_points'(Goal, all), Rows, [])
    ;   gather(Row, (Goal, '$time_points'(Row)), Rows, [])
    ),
    maplist(aggregate_rows(Row, Rows), Parts, Values),
    Results =.. [Name|Values].
fold(Aggregate, _, _) :-
    throw(error(domain_error(aggregate, Aggregate), _)).

% Counts and sums need no list of the solutions.
running_total(Aggregate, Expression-Total) :-
    nonvar(Aggregate),
    summand(Aggregate, Expression),
    '$accumulator'(0, Total).

summand(count, 1).
summand(sum(Expression), Expression).

add_to_totals([]).
add_to_totals([Expression-Total|Totals]) :-
    add(Expression, Total),
    add_to_totals(Totals).

total(_-Total, Sum) :-
    '$accumulated'(Total, Sum).

add(Expression, Total) :-
    '$accumulated'(Total, Before),
    After is Before + Expression,
    '$accumulate'(Total, After).

is_aggregate(Term) :-
    nonvar(Term),
    functor(Term, Name, Arity),
    memberchk(Name/Arity, [count/0, sum/1, max/1, min/1, max/2, min/2, bag/1, set/1]).

aggregate_rows(Row, Rows, Aggregate, Result) :-
    fold(Aggregate, member(Row, Rows), Result).

sum(Expression, Goal, Sum) :-
    '$accumulator'(0, Total),
    (   '$begin_count'(Count),
        call(Goal),
        add_each_point(Count, Expression, Total),
        fail
    ;   '$accumulated'(Total, Sum)
    ).

add_each_point(Count, Expression, Total) :-
    (   \+ '$hides_points'(Count)
    ->  add(Expression, Total)
    ;   '$multiplicity'(Count, Expression, Points)
    ->  add(Expression * Points, Total)
    ;   '$next_points'(Count, all),
        add_each_point(Count, Expression, Total)
    ).

%! '$counts'(+Aggregate) is semidet.
%  Aggregate is or holds a count or a sum.
'$counts'(Aggregate) :-
    nonvar(Aggregate),
    (   summand(Aggregate, _)
    ->  true
    ;   \+ is_aggregate(Aggregate),
        compound(Aggregate),
        arg(_, Aggregate, Part),
        '$counts'(Part)
    ->  true
    ).

% The first solution whose value no other one beats, as Value-Witness.
extreme(Order, Expression, Witness, Goal, Extreme) :-
    '$accumulator'(none, Best),
    (   call(Goal),
        '$extreme_point'(Order, Expression),
        '$time_points'(Expression),
        measure(Expression, Value),
        '$accumulated'(Best, Leader),
        beats(Leader, Order, Value),
        '$first_points'(Witness),
        '$accumulate'(Best, Value-Witness),
        fail
    ;   '$accumulated'(Best, Extreme)
    ).

% Atoms and tuples are left as they are: they may be names or times.
measure(Expression, Value) :-
    (   atomic(Expression)
    ->  Value = Expression
    ;   nonvar(Expression),
        Expression = (_, _)
    ->  Value = Expression
    ;   Value is Expression
    ).

beats(none, _, _).
beats(Leading-_, Order, Value) :-
    '$is_beyond'(Order, Value, Leading).
