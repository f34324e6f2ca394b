% Annotated goals. A program may have predicates of its own with the names of the operators, so
% compiled annotations call these under names that start with a dollar.

:- module(time,
          [ (at)/2, (th)/2, (in)/2, (during)/2, timeline/3,
            '$at'/2, '$th'/2, '$in'/2, '$during'/2, '$time_within'/5, '$stepped_at'/3,
            '$by_points'/2
          ]).

:- meta_predicate(at(0, ?)).
:- meta_predicate(th(0, ?)).
:- meta_predicate(during(0, ?)).
:- meta_predicate(timeline(0, ?, ?)).
:- meta_predicate('$time_within'(0, ?, ?, ?, ?)).

:- properties((at)/2, [annotation]).
at(Goal, When) :-
    '$at'(Goal, When).

:- properties((th)/2, [hides_repeats, annotation]).
th(Goal, Period) :-
    '$th'(Goal, Period).

:- properties((in)/2, [logical, annotation]).
in(Subject, Range) :-
    '$in'(Subject, Range).

:- properties((during)/2, [hides_repeats, annotation]).
during(Goal, Period) :-
    '$during'(Goal, Period).

%! '$at'(:Goal, ?When) is nondet.
%  A literal that is coarser than the timeline stands for its whole extent.
'$at'(Goal, When) :-
    (   '$known_point'(When, Point)
    ->  '$call_at'(Point, Goal)
    ;   ground(When)
    ->  '$th'(Goal, [When, When])
    ;   '$open_at'(Goal, When, Call),
        '$open_goal'(Call, Goal, Open),
        (   '$needs_derivations'(Call)
        ->  '$derivations'(Call, '$by_points'(Open, all), Constraints),
            post(Constraints)
        ;   ask(Call, Open)
        ),
        '$leave_unbound'(Call)
    ).

%! '$th'(:Goal, ?Period) is nondet.
'$th'(Goal, Period) :-
    '$throughout'(Goal, Period, Call),
    ask(Call, Goal).

%! '$in'(:Goal, ?Period) is nondet.
%! '$in'(?Variable, +Domain) is semidet.
'$in'(Subject, Range) :-
    (   is_period(Range, Subject)
    ->  '$sometime'(Subject, Range, Call),
        ask(Call, Subject)
    ;   '$in_domain'(Subject, Range)
    ).

is_period(Range, Subject) :-
    (   var(Range)
    ->  callable(Subject)
    ;   Range = [_|_]
    ).

%! '$during'(:Goal, ?Period) is nondet.
'$during'(Goal, Period) :-
    timeline(Goal, [0, inf], Period).

%! timeline(:Goal, +Window, ?Period) is nondet.
:- properties(timeline/3, [changes_time, hides_repeats, annotation]).
timeline(Goal, Window, Period) :-
    '$history'(Goal, Window, Period, Call),
    ask(Call, Goal).

%! '$time_within'(:Goal, +Annotation, +Start, +End, +Clause) is nondet.
%  Goal th or in a period whose ends are formulas of the clause's own point.
:- properties('$time_within'/5, [logical, changes_time]).
'$time_within'(Goal, Annotation, Start, End, Clause) :-
    '$slides'(Start, End, Slides),
    (   Slides == true
    ->  '$sliding'(Goal, Annotation, Start, End, Clause, Call),
        ask(Call, Goal)
    ;   '$time_value'(_, Clause),
        '$fixed'([Start, End], Period),
        (   Annotation == (th)
        ->  '$th'(Goal, Period)
        ;   '$in'(Goal, Period)
        )
    ).

%! '$stepped_at'(:Goal, +Formula, +Clause) is nondet.
'$stepped_at'(Goal, Formula, Clause) :-
    '$time_value'(_, Clause),
    '$fixed'(Formula, When),
    '$at'(Goal, When).

ask(Call, Goal) :-
    '$derive'(Call, Goal),
    '$untie'(Call),
    '$derived'(Call),
    (   '$settled'(Call)
    ->  !
    ;   true
    ).
ask(Call, _) :-
    (   '$covered_by_pieces'(Call)
    ->  '$piece'(Call, 0, none, piece(Start, End, Constraints)),
        post(Constraints),
        Before is Start - 1,
        cover(Call, Start, Before, End)
    ;   '$remaining'(Call, Constraints),
        post(Constraints)
    ).

% The answer so far holds from Start to End, and to Before without its last piece. It may do, or
% one more piece may lengthen it.
cover(Call, Start, _, End) :-
    '$accept_cover'(Call, Start, End).
cover(Call, Start, Before, End) :-
    '$piece'(Call, Before, End, piece(_, Later, Constraints)),
    post(Constraints),
    cover(Call, Start, End, Later).

% Delayed goals among them carry their own period, so an annotation need not read its caller's time.
post(Constraints) :-
    (   Constraints == true
    ->  true
    ;   '$no_time'(None),
        '$call_at'(None, Constraints)
    ).

%! '$by_points'(:Goal, +Manner) is nondet.
%  The answers of Goal as a count sees them: one for each point of their unbound times. With
%  lazy for Manner, and not all, there may be endlessly many.
'$by_points'(Goal, Manner) :-
    '$begin_count'(Count),
    call(Goal),
    '$end_count'(Count),
    each_point(Count, Manner).

each_point(Count, Manner) :-
    (   '$hides_points'(Count)
    ->  '$next_points'(Count, Manner),
        each_point(Count, Manner)
    ;   true
    ).
