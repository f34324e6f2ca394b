% Amounts over time, scales and shares.

:- module(amounts,
          [ aggregate_over/4, time_after/4, marginal/3, allocate/4,
            '$aggregate_moving'/6, '$period_of_moving'/4
          ]).

:- meta_predicate(aggregate_over(?, 0, ?, ?)).
:- meta_predicate(time_after(?, ?, 0, ?)).
:- meta_predicate('$aggregate_moving'(?, 0, ?, ?, ?, ?)).

:- properties(aggregate_over/4, [changes_time, totals, over_time]).
:- properties(time_after/4, [changes_time, folded, hides_repeats, reads_dates]).
:- properties('$aggregate_moving'/6, [changes_time]).
:- properties('$period_of_moving'/4, [functional]).
:- properties(marginal/3, [functional, totals]).
:- properties(allocate/4, [functional, confines_floats]).

%! aggregate_over(+Spec, :Goal, +Period, -Result) is semidet.
%  Fails for a period that ends before it starts.
aggregate_over(Spec, Goal, Period, Result) :-
    '$period_points'(Period, First-Last),
    First =< Last,
    over(Spec, Goal, Period, fixed, Result).

%! '$aggregate_moving'(+Spec, :Goal, +Start, +End, -Result, +Clause) is nondet.
%  The same for a period whose ends are formulas of the clause's own point.
'$aggregate_moving'(Spec, Goal, Start, End, Result, Clause) :-
    '$pointwise'(moving(Spec, Goal, Start, End, Result, Clause)).

moving(Spec, Goal, Start, End, Result, Clause) :-
    '$slides'(Start, End, Slides),
    (   Slides == true
    ->  '$moving_window'(Goal, Start, End, Clause, Period),
        over(Spec, Goal, Period, moving(Start, End, Clause), Result)
    ;   '$time_value'(_, Clause),
        '$fixed'([Start, End], Period),
        aggregate_over(Spec, Goal, Period, Result)
    ).

over(Spec, _, _, _, _) :-
    var(Spec),
    !,
    instantiation_error(Spec).
over(duration, Goal, Period, Window, Duration) :-
    !,
    findall(1-Held, timeline((aggregate_all(count, Goal, N), N > 0), Period, Held), Pieces),
    total(Pieces, [], Period, Window, Duration).
over(sum(Amount), Goal, Period, Window, Sum) :-
    !,
    pieces(sum(Amount), Goal, Period, Pieces),
    total(Pieces, [], Period, Window, Sum).
over(sum(Amount, Unit), Goal, Period, Window, Sum) :-
    !,
    pieces(sum(Amount), Goal, Period, Pieces),
    total(Pieces, [Unit], Period, Window, Sum).
over(average(Amount), Goal, Period, Window, Average) :-
    !,
    over(duration, Goal, Period, Window, Duration),
    Duration > 0,
    over(sum(Amount), Goal, Period, Window, Sum),
    '$mean'(Sum, Duration, Average).
over(max(Amount), Goal, Period, _, Max) :-
    !,
    pieces(max(Amount), Goal, Period, Pieces),
    aggregate_all(max(Each), member(Each-_, Pieces), Max).
over(min(Amount), Goal, Period, _, Min) :-
    !,
    pieces(min(Amount), Goal, Period, Pieces),
    aggregate_all(min(Each), member(Each-_, Pieces), Min).
over(Spec, _, _, _, _) :-
    Known = 'write duration, sum(E), sum(E, Unit), average(E), max(E) or min(E)',
    throw(error(domain_error(aggregate, Spec), context(aggregate_over/4, Known))).

pieces(Aggregate, Goal, Period, Pieces) :-
    findall(Amount-Held, timeline(aggregate_all(Aggregate, Goal, Amount), Period, Held), Pieces).

total(Pieces, Unit, Period, Window, Total) :-
    (   Window = moving(Start, End, Clause)
    ->  '$follow_window'(Pieces, Unit, Period, Start, End, Clause)
    ;   true
    ),
    '$sum_of_pieces'(Pieces, Unit, Total).

%! '$period_of_moving'(+Unit, +Formula, -Period, +Clause) is nondet.
'$period_of_moving'(Unit, Formula, Period, Clause) :-
    '$pointwise'(period_at(Unit, Formula, Period, Clause)).

period_at(Unit, Formula, Period, Clause) :-
    '$moving_period'(Unit, Formula, Clause, Period).

%! time_after(+From, +N, :Goal, -Time) is semidet.
%  Fails if Goal holds at fewer points than that. With N = 0, Time is From.
time_after(From, N, Goal, Time) :-
    must_be(integer, N),
    '$farthest_point'(Farthest),
    '$period_points'([From, From], First-Last),
    (   N =:= 0
    ->  Point = First
    ;   N > 0
    ->  Last < Farthest,
        nth_point(1, Last, Farthest, N, N, Goal, Point)
    ;   First > 0,
        First =< Farthest,
        Wanted is -N,
        nth_point(-1, First, 0, Wanted, Wanted, Goal, Point)
    ),
    '$point_time'(Point, Time).

% Looks at the next Stride points. It takes no more than are wanted, which cannot pass the answer,
% unless it is crossing a gap.
nth_point(Way, Passed, Limit, Wanted, Stride, Goal, Point) :-
    Passed =\= Limit,
    Near is Passed + Way,
    Far is Passed + Way * min(Stride, abs(Limit - Passed)),
    runs(Near, Far, Goal, Runs),
    count_off(Runs, Way, Wanted, Outcome),
    (   Outcome = found(Point)
    ->  true
    ;   Outcome = lacking(Left),
        (   Runs == []
        ->  Next is 2 * Stride
        ;   Next = Left
        ),
        nth_point(Way, Far, Limit, Left, Next, Goal, Point)
    ).

% The periods in which Goal holds between two points, from the nearer one.
runs(Near, Far, Goal, Runs) :-
    Low is min(Near, Far),
    High is max(Near, Far),
    '$point_time'(Low, Start),
    '$point_time'(High, End),
    findall(Run, (timeline(\+ \+ Goal, [Start, End], Held), '$period_points'(Held, Run)), Found),
    (   Near =< Far
    ->  Runs = Found
    ;   reverse(Found, Runs)
    ).

count_off([], _, Wanted, lacking(Wanted)).
count_off([First-Last|Runs], Way, Wanted, Outcome) :-
    Left is Wanted - (Last - First + 1),
    (   Left > 0
    ->  count_off(Runs, Way, Left, Outcome)
    ;   Way > 0
    ->  Point is Last + Left,
        Outcome = found(Point)
    ;   Point is First - Left,
        Outcome = found(Point)
    ).

%! marginal(+Brackets, +Base, -Amount) is det.
marginal(Brackets, Base, Amount) :-
    Value is Base,
    (   \+ ground(Brackets)
    ->  instantiation_error(Brackets)
    ;   ascending(Brackets)
    ->  slices(Brackets, Value, 0, Amount)
    ;   Shape = 'brackets are Threshold-Rate pairs of numbers, with ascending thresholds',
        throw(error(domain_error(brackets, Brackets), context(marginal/3, Shape)))
    ).

ascending([]).
ascending([Threshold-Rate|Brackets]) :-
    number(Rate),
    (   Brackets = [Next-_|_]
    ->  ascending(Brackets),
        number(Threshold),
        Threshold < Next
    ;   Brackets == [],
        ( number(Threshold) ; Threshold == inf )
    ).

slices([], _, Amount, Amount).
slices([Threshold-Rate|Brackets], Base, Before, Amount) :-
    (   Base =< Threshold
    ->  Amount = Before
    ;   Brackets = [Next-_|_],
        Next < Base
    ->  After is Before + (Next - Threshold) * Rate,
        slices(Brackets, Base, After, Amount)
    ;   Amount is Before + (Base - Threshold) * Rate
    ).

%! allocate(+Total, +Weights, +Places, -Parts) is det.
%  The parts of a negative total are those of its size, negated.
allocate(Total, Weights, Places, Parts) :-
    must_be(integer, Places),
    must_be(list, Weights),
    Grain is 10 ^ max(0, -Places) rdiv 10 ^ max(0, Places),
    Units is rationalize(Total) rdiv Grain,
    maplist(exact, Weights, Exact),
    sum_list(Exact, Weight),
    (   \+ integer(Units)
    ->  refuse(total, Total, 'it has more decimal places than the parts may have; round it first')
    ;   ( Weight =:= 0 ; member(Each, Exact), Each < 0 )
    ->  refuse(weights, Weights, 'no weight may be negative, and one must be above 0')
    ;   Size is abs(Units),
        quotas(Exact, Size rdiv Weight, 1, Size, Leftover, Quotas),
        keysort(Quotas, Ranked),
        top_up(Ranked, Leftover, sign(Units) * Grain, Numbered),
        keysort(Numbered, InOrder),
        pairs_values(InOrder, Parts)
    ).

exact(Weight, Exact) :-
    Exact is rationalize(Weight).

refuse(Domain, Culprit, Cause) :-
    throw(error(domain_error(Domain, Culprit), context(allocate/4, Cause))).

% Each is Rank-(Position-Whole), where the largest remainder has the lowest rank.
quotas([], _, _, Leftover, Leftover, []).
quotas([Weight|Weights], Ratio, Position, Before, Leftover, [Rank-(Position-Whole)|Quotas]) :-
    Whole is floor(Weight * Ratio),
    Rank is Whole - Weight * Ratio,
    Next is Position + 1,
    After is Before - Whole,
    quotas(Weights, Ratio, Next, After, Leftover, Quotas).

top_up([], _, _, []).
top_up([_-(Position-Whole)|Ranked], Leftover, Grain, [Position-Part|Parts]) :-
    Part is (Whole + min(1, Leftover)) * Grain,
    Left is max(0, Leftover - 1),
    top_up(Ranked, Left, Grain, Parts).
