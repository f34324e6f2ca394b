% Goals against expressions over theories. The compiler has made units of the theories; a call comes
% here only when its clauses are not simply those of one theory.

:- module(theories, [ demo/2, demo/3, '$theory_call'/2 ]).

:- meta_predicate(demo(?, 0)).
:- meta_predicate(demo(?, 0, ?)).

%! demo(+Expression, :Goal) is nondet.
demo(Expression, Goal) :-
    '$theory_context'(Expression, Context),
    Context :< call(Goal).

%! demo(+Expression, :Goal, ?Period) is nondet.
%  The variables of listed clauses are their own, so the expression is no part of an answer.
:- properties(demo/3, [annotation]).
demo(Expression, Goal, Period) :-
    '$theory_context'(Expression, Context),
    (   var(Period)
    ->  Context :< (call(Goal) during Period)
    ;   Context :< (call(Goal) th Period)
    ).

%! '$theory_call'(+Composition, +Goal) is nondet.
'$theory_call'(Composition, Goal) :-
    '$theory_plan'(Composition, Goal, Plan),
    follow(Plan, Goal).

follow(facts(Name), Goal) :-
    '$theory_clauses'(Name, Goal).
follow(rules(Name, _), Goal) :-
    '$theory_clauses'(Name, Goal).
follow(either(First, Second), Goal) :-
    (   follow(First, Goal)
    ;   follow(Second, Goal)
    ).
follow(within(Plan, Period), Goal) :-
    '$theory_within'(Period),
    follow(Plan, Goal).
follow(distinct(Plan), Goal) :-
    '$theory_given'(Given),
    follow(Plan, Goal),
    '$theory_is_new'(Given, Goal).
follow(staged(Plan), Goal) :-
    '$level'(Level),
    match(Plan, Goal, Bodies, []),
    run(Bodies, Level).
follow(cutting(Plan), Goal) :-
    '$pointwise'(follow(staged(Plan), Goal)).

% Unifies the goal with one head from each side of every intersection, before any body runs.
match(facts(Name), Goal, Bodies, Bodies) :-
    '$theory_clauses'(Name, Goal).
match(rules(_, Heads), Goal, [compiled(Body)|Bodies], Bodies) :-
    '$theory_heads'(Heads, Goal, Body).
match(listed(Clauses), Goal, [listed(Body)|Bodies], Bodies) :-
    member(Clause, Clauses),
    '$theory_match'(Clause, Goal, Body).
match(either(First, Second), Goal, Bodies0, Bodies) :-
    (   match(First, Goal, Bodies0, Bodies)
    ;   match(Second, Goal, Bodies0, Bodies)
    ).
match(both(First, Second), Goal, Bodies0, Bodies) :-
    match(First, Goal, Bodies0, Bodies1),
    match(Second, Goal, Bodies1, Bodies).
match(within(Plan, Period), Goal, Bodies0, Bodies) :-
    '$theory_within'(Period),
    match(Plan, Goal, Bodies0, Bodies).

run([], _).
run([Body|Bodies], Level) :-
    (   Bodies == []
    ->  body(Body, Level)
    ;   body(Body, Level),
        run(Bodies, Level)
    ).

body(compiled(Body), Level) :-
    (   Body == true
    ->  true
    ;   call(Body, Level)
    ).
body(listed(Body), Level) :-
    '$theory_body'(Body, Level).
