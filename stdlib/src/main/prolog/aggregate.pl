% Aggregates by group, and over distinct solutions.

:- module(aggregate, [aggregate/3, aggregate/4, aggregate_all/4, foreach/2]).

:- meta_predicate(aggregate(?, ^, ?)).
:- meta_predicate(aggregate(?, ?, ^, ?)).
:- meta_predicate(aggregate_all(?, ?, ^, ?)).
:- meta_predicate(foreach(0, 0)).

%! aggregate(+Aggregate, :Goal, -Result) is nondet.
%  Once for each binding of the free variables of Goal, as bagof/3.
:- properties(aggregate/3, [totals, hides_repeats, some_solutions]).
aggregate(Aggregate, Goal, Result) :-
    row(Aggregate, Row),
    '$free_variables'(Row, Goal, Witness),
    (   '$counts'(Aggregate)
    ->  '$groups'(Row, Witness, '$by_points'(Goal, all), Rows)
    ;   '$groups'(Row, Witness, (Goal, '$time_points'(Row)), Rows)
    ),
    aggregate_all(Aggregate, member(Row, Rows), Result).

%! aggregate(+Aggregate, ?Discriminator, :Goal, -Result) is nondet.
%  Solutions that agree on Discriminator and on what is aggregated count once.
:- properties(aggregate/4, [totals, hides_repeats, some_solutions]).
aggregate(Aggregate, Discriminator, Goal, Result) :-
    row(Aggregate, Row),
    '$free_variables'(Discriminator-Row, Goal, Witness),
    '$groups'(Discriminator-Row, Witness, (Goal, '$time_points'(Discriminator-Row)), All),
    sort(All, Rows),
    aggregate_all(Aggregate, member(_-Row, Rows), Result).

%! aggregate_all(+Aggregate, ?Discriminator, :Goal, -Result) is semidet.
:- properties(aggregate_all/4, [totals, hides_repeats, all_solutions]).
aggregate_all(Aggregate, Discriminator, Goal, Result) :-
    row(Aggregate, Row),
    findall(Discriminator-Row, (Goal, '$time_points'(Discriminator-Row)), All),
    sort(All, Rows),
    aggregate_all(Aggregate, member(_-Row, Rows), Result).

row(Aggregate, Row) :-
    must_be(callable, Aggregate),
    term_variables(Aggregate, Row).

%! foreach(:Generator, :Goal) is nondet.
%  The conjunction of Goal's instances, which share its variables that are not Generator's.
foreach(Generator, Goal) :-
    term_variables(Generator, Row),
    term_variables(Row-Goal, All),
    append(Row, Shared, All),
    findall(Row, (Generator, '$time_points'(Row)), Rows),
    maplist(prove(Row-Shared-Goal, Shared), Rows).

prove(Pattern, Shared, Row) :-
    copy_term_nat(Pattern, Row-Shared-Goal),
    call(Goal).
