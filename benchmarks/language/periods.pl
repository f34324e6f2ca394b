% Histories over two generated tables, for benchmarks/periods and benchmarks/join.

:- facts(post/2, 'posts.csv', [columns([person:integer, unit:integer]), period(start, end)]).
:- facts(grade/2, 'grades.csv', [columns([person:integer, grade:integer]), period(start, end)]).

senior(Person) :-
    grade(Person, 2).

history(join, Period) :-
    (post(Person, _Unit), grade(Person, _Grade)) during Period.
history(negation, Period) :-
    (post(Person, _Unit), \+ senior(Person)) during Period.
history(count, Period) :-
    headcount(_) during Period.
history(window, Period) :-
    lately_at_head_office(_) during Period.

headcount(Count) :-
    aggregate_all(count, post(_, _), Count).

lately_at_head_office(Person) at Today :-
    post(Person, 0) in [Today - 365, Today].

outcome(checked_join, Count/Checksum) :-
    !,
    aggregate_all(count/sum(Weight), weighed_spell(Weight), Count/Checksum).
outcome(Name, Count) :-
    aggregate_all(count, history(Name, _), Count).

% The weight depends on all five values of an answer.
weighed_spell(Weight) :-
    (post(Person, Unit), grade(Person, Grade)) during [Start, End],
    Days is End - Start,
    Last is End - '1990-01-01',
    Weight is (Person + 7 * Unit + 31 * Grade) * Days + Last.

%! measure(+Name, +Milliseconds) is det.
%  Prints the outcome and the time of each run, for at least so long and three runs.
measure(Name, Milliseconds) :-
    statistics(walltime, [First, _]),
    between(1, inf, Run),
    statistics(walltime, [Start, _]),
    outcome(Name, Outcome),
    statistics(walltime, [End, _]),
    Elapsed is End - Start,
    format("~w ~w ~d~n", [Name, Outcome, Elapsed]),
    Run >= 3,
    End - First >= Milliseconds,
    !.
