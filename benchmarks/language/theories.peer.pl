% A meta-interpreter for unions of dated theories, after the one in "Knowledge Representation with
% Multiple Logical Theories and Time" by Mancarella, Raffaeta and Turini.
:- op(550, xfx, th).
:- dynamic(rule/5).

benchmark(Total) :-
    solve(tariff \/ amendment, billed(Total), 12, 12, _, _).

% solve(+Expression, +Goal, +From0, +To0, -From, -To) narrows a period to where the goal holds.
solve(_, true, From, To, From, To) :-
    !.
solve(Expression, (A, B), From0, To0, From, To) :-
    !,
    solve(Expression, A, From0, To0, From1, To1),
    solve(Expression, B, From1, To1, From, To).
solve(_, Value is Formula, From, To, From, To) :-
    !,
    Value is Formula.
solve(_, A > B, From, To, From, To) :-
    !,
    A > B.
solve(Expression, Goal, From0, To0, From, To) :-
    clause_of(Expression, Goal, Body, Start, End),
    From1 is max(From0, Start),
    To1 is min(To0, End),
    From1 =< To1,
    solve(Expression, Body, From1, To1, From, To).

clause_of(A \/ B, Head, Body, Start, End) :-
    !,
    (   clause_of(A, Head, Body, Start, End)
    ;   clause_of(B, Head, Body, Start, End)
    ).
clause_of(Theory, Head, Body, Start, End) :-
    rule(Head, Theory, Body, Start, End).

prepare :-
    read_file_to_terms('theories.pl', Terms, []),
    foldl(keep, Terms, none, _).

keep((:- theory(Theory)), _, Theory) :-
    !.
keep((:- _), Theory, Theory) :-
    !.
keep(Clause, Theory, Theory) :-
    (   Clause = (Dated :- Body)
    ->  true
    ;   Dated = Clause,
        Body = true
    ),
    (   Dated = (Head th [Start, End])
    ->  assertz(rule(Head, Theory, Body, Start, End))
    ;   assertz(rule(Dated, Theory, Body, 0, inf))
    ).
