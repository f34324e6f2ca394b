% A little of everything, so that a class archive holds what compiling a program needs.
:- set_prolog_flag(decimals, exact).
:- facts(wage/2, 'training.csv', [columns([person:atom, amount:decimal]), period(start, end)]).
:- entry(net(+person:atom, -amount:decimal)).
:- input(bonus(+person:atom, -amount:decimal), [default(0)]).
:- value(rate(-rate:decimal), [required]).
:- dynamic(seen/1).
:- table(reports_to/2).

born(ann, '1980-02-29').
born(bob, '2010-07-01').

age(Person, Age) :-
    born(Person, Born),
    now(Today),
    date_diff(years, Born, Today, Age).

net(Person, Net) :-
    [relief, act] :< tax(Person, Tax),
    wage(Person, Wage),
    bonus(Person, Bonus),
    Net is Wage + Bonus - Tax.

payroll(Total) :-
    aggregate_all(sum(Net), (age(Person, Age), Age >= 18, net(Person, Net)), Total).

reports_to(bob, ann).
reports_to(X, Z) :-
    reports_to(X, Y),
    reports_to(Y, Z).

total([], Sum, Sum).
total([Each-_|Rest], Before, Sum) :-
    (   Each > 0
    ->  After is Before + Each
    ;   After = Before
    ),
    !,
    total(Rest, After, Sum).

words([Word|Words]) --> [Word], words(Words).
words([]) --> [].

main :-
    payroll(Total) at '2024-08-01',
    findall(Net-Period, net(ann, Net) during Period, History),
    total(History, 0, Sum),
    forall(member(Key, [a, b]), (\+ seen(Key), assertz(seen(Key)))),
    phrase(words(Words), [Total, Sum]),
    once(reports_to(_, _)),
    format("~w~n", [Words]).

:- unit(act).
rate(0.2) th ['2020-01-01', '2022-12-31'].
rate(0.25) th ['2023-01-01', inf].
tax(Person, Tax) :-
    wage(Person, Wage),
    rate(Rate),
    Tax is round(Wage * Rate, 2, half_up).

:- unit(relief) th ['2024-07-01', '2024-12-31'].
rate(0.1).

:- unit([]).
:- begin_tests(payroll).
test(total, Total == 2700) :- payroll(Total) at '2024-08-01'.
:- end_tests(payroll).
