% Questions to Chronolog sections: reads a goal, and tries the moments that it leaves open.
%
% A query is and(Query, Query), or(Query, Query) or atom(Atom, Moment, About), where About is
% about(Certainty, Search, FirstMoment, LastMoment). An end of a range is an integer, or `open`.

:- module(chronolog, [ certain/2, possible/2, certain_answers/4 ]).

%! certain(+Section, +Goal) is nondet.
%  An instance of Goal is true in every minimal model.
:- properties(certain/2, [folded]).
certain(Section, Goal) :-
    instances(certain, Section, Goal).

%! possible(+Section, +Goal) is nondet.
%  An instance of Goal is true in some minimal model.
:- properties(possible/2, [folded]).
possible(Section, Goal) :-
    instances(possible, Section, Goal).

%! certain_answers(+Section, ?Template, +Goal, -Set) is nondet.
%  Set is a minimal set of instances of Template, one of which is true in each model.
:- properties(certain_answers/4, [folded]).
certain_answers(Section, Template, Goal, Set) :-
    query(Section, Goal, Query),
    open_moments(Query, Ranges),
    term_variables(Template, Shown),
    partition(range_among(Shown), Ranges, Spanned, Stepped),
    each_moment(Stepped, Query, sets(Section, Template, Query, Spanned), Found),
    Set = Found.

instances(Question, Section, Goal) :-
    query(Section, Goal, Query),
    open_moments(Query, Ranges),
    term_variables(Goal, Variables),
    each_moment(Ranges, Query, instances(Question, Section, Variables, Query), Found),
    Variables = Found.

range_among(Variables, range(Moment, _, _)) :-
    occurs_among(Variables, Moment).

occurs_among(Variables, Variable) :-
    member(Other, Variables),
    Other == Variable,
    !.

% Reading a goal

query(Section, Goal, Query) :-
    must_be(atom, Section),
    (   '$chronolog_ask'('$chronolog_section'(Section, _, _))
    ->  query(Goal, undated, Section, Query)
    ;   existence_error(chronolog, Section)
    ).

query(Goal, _, _, _) :-
    var(Goal),
    !,
    instantiation_error(Goal).
query((A, B), When, Section, and(QueryA, QueryB)) :-
    !,
    query(A, When, Section, QueryA),
    query(B, When, Section, QueryB).
query((A ; B), When, Section, or(QueryA, QueryB)) :-
    !,
    query(A, When, Section, QueryA),
    query(B, When, Section, QueryB).
query(at(Goal, Moment), undated, Section, Query) :-
    !,
    (   ( var(Moment) ; integer(Moment) ; compound(Moment) )
    ->  query(Goal, dated(Moment), Section, Query)
    ;   type_error(integer, Moment)
    ).
query(Goal, undated, _, _) :-
    throw(error(domain_error(chronolog_goal, Goal), context(_, 'write Atom at Moment'))).
query(Atom, dated(Moment), Section, atom(Atom, Moment, About)) :-
    must_be(callable, Atom),
    (   '$chronolog_ask'('$chronolog_predicate'(Section, Atom, About))
    ->  true
    ;   functor(Atom, Name, Arity),
        existence_error(chronolog_predicate, Section:Name/Arity)
    ).

% Gives range(Variable, Low, High) for each variable in a moment. Outside it the query is false.
open_moments(Query, Ranges) :-
    '$chronolog_atoms'(Query, Atoms),
    maplist(arg(2), Atoms, Moments),
    term_variables(Moments, Variables),
    maplist(range(Query), Variables, Ranges).

range(and(A, B), Variable, range(Variable, Low, High)) :-
    range(A, Variable, range(_, LowA, HighA)),
    range(B, Variable, range(_, LowB, HighB)),
    '$chronolog_end'(max, LowA, LowB, Low),
    '$chronolog_end'(min, HighA, HighB, High).
range(or(A, B), Variable, range(Variable, Low, High)) :-
    range(A, Variable, range(_, LowA, HighA)),
    range(B, Variable, range(_, LowB, HighB)),
    looser(min, LowA, LowB, Low),
    looser(max, HighA, HighB, High).
range(atom(_, Moment, about(_, _, First, Last)), Variable, range(Variable, Low, High)) :-
    (   offset(Moment, Variable, Offset)
    ->  shifted(First, Offset, Low),
        shifted(Last, Offset, High)
    ;   Low = open,
        High = open
    ).

looser(Pick, A, B, End) :-
    (   ( A == open ; B == open )
    ->  End = open
    ;   '$chronolog_end'(Pick, A, B, End)
    ).

offset(Moment, Variable, Offset) :-
    (   var(Moment)
    ->  Moment == Variable,
        Offset = 0
    ;   Moment =.. [Sign, Base, Steps],
        Base == Variable,
        integer(Steps),
        memberchk(Sign-Factor, [(+)-1, (-)-(-1)]),
        Offset is Factor * Steps
    ).

shifted(End, Offset, Shifted) :-
    (   End == open
    ->  Shifted = open
    ;   Shifted is End - Offset
    ).

% Open moments

% Gives the answers to a task for each value of the open moments, those nearest to 0 first.
each_moment([], _, Task, Answer) :-
    !,
    answer(Task, Answer).
each_moment(Ranges, Query, Task, Answer) :-
    reach(Ranges, Reach),
    patience(Query, Patience),
    Barren = barren(_),
    nb_setarg(1, Barren, 0),
    (   Reach == open
    ->  between(0, inf, Radius)
    ;   between(0, Reach, Radius)
    ),
    on_shell(Ranges, Radius),
    arg(1, Barren, Before),
    (   Reach == open,
        Before >= Patience
    ->  unsettled('no answer at many moments in a row, and no bound that rules out the rest')
    ;   Tried is Before + 1,
        nb_setarg(1, Barren, Tried)
    ),
    answer(Task, Answer),
    nb_setarg(1, Barren, 0).

% A moment is cheap where it only adds to the tables that the ones before it filled.
patience(Query, Moments) :-
    '$chronolog_atoms'(Query, Atoms),
    (   forall(member(Atom, Atoms), Atom = atom(_, _, about(definite, bounded, _, _)))
    ->  Moments = 100000
    ;   Moments = 1000
    ).

% The greatest distance from 0 in any range. Fails if one of them is empty.
reach([], 0).
reach([range(_, Low, High)|Ranges], Reach) :-
    reach(Ranges, Others),
    (   ( Low == open ; High == open )
    ->  Reach = open
    ;   Low =< High,
        Own is max(abs(Low), abs(High)),
        looser(max, Own, Others, Reach)
    ).

% Binds the moments so that the farthest from 0 is exactly Radius away.
on_shell([Range|Ranges], Radius) :-
    (   at_distance(Range, Radius),
        maplist(in_ball(Radius), Ranges)
    ;   Ranges \== [],
        Inner is Radius - 1,
        in_ball(Inner, Range),
        on_shell(Ranges, Radius)
    ).

in_ball(Radius, Range) :-
    between(0, Radius, Distance),
    at_distance(Range, Distance).

at_distance(range(Moment, Low, High), Distance) :-
    (   Value = Distance
    ;   Distance > 0,
        Value is -Distance
    ),
    ( Low == open -> true ; Value >= Low ),
    ( High == open -> true ; Value =< High ),
    Moment = Value.

answer(instances(Question, Section, Variables, Query), Answer) :-
    '$chronolog_settle'(Question, Section, [Variables-Query], Answers, Settled),
    given(Answers, Settled, Answer).
answer(sets(Section, Template, Query, Ranges), Set) :-
    reach(Ranges, Reach),
    '$variant_set'(Given),
    sets(0, Reach, Section, Template-Query, Ranges, Set),
    '$variant_is_new'(Given, Set).

% A set may mix the moments in the template, so these range over ever wider spans. A set that is
% minimal in one span stays so in the next.
sets(Radius, Reach, Section, Case, Ranges, Set) :-
    findall(Case, maplist(in_ball(Radius), Ranges), Cases),
    '$chronolog_settle'(sets, Section, Cases, Sets, Settled),
    (   given(Sets, Settled, Set)
    ;   (   Reach \== open
        ->  Radius < Reach
        ;   length(Cases, Count),
            Count >= 1000
        ->  unsettled('the moments in the template have no bound')
        ;   true
        ),
        Wider is 2 * Radius + 1,
        sets(Wider, Reach, Section, Case, Ranges, Set)
    ).

given(Answers, true, Answer) :-
    member(Answer, Answers).
given(Answers, false, Answer) :-
    (   member(Answer, Answers)
    ;   unsettled('the answer may rest on moments beyond the widest window')
    ).

unsettled(Cause) :-
    throw(error(resource_error(chronolog_search), context(_, Cause))).
