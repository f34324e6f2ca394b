% Histories over two generated tables, for benchmarks/periods.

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

%! measure(+Name, +Milliseconds) is det.
%  Prints the number of answers and the time of each run, for at least so long and three runs.
measure(Name, Milliseconds) :-
    statistics(walltime, [First, _]),
    between(1, inf, Run),
    statistics(walltime, [Start, _]),
    aggregate_all(count, history(Name, _), Answers),
    statistics(walltime, [End, _]),
    Elapsed is End - Start,
    format("~w ~d ~d~n", [Name, Answers, Elapsed]),
    Run >= 3,
    End - First >= Milliseconds,
    !.
