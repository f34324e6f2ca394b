% The rules of scheme.pl, written with values.
:- set_prolog_flag(decimals, exact).
:- include('scheme_data.pl').

:- value(allowance(-amount:decimal), [required]).
:- value(threshold(-amount:decimal), [required]).
:- value(basic_rate(-rate:decimal), [required]).
:- value(higher_rate(-rate:decimal), [required]).
:- value(levy_rate(-rate:decimal), [required]).
:- value(child_amount(-amount:decimal), [required]).
:- value(age(+person:integer, -years:integer), [required]).
:- value(tax(+person:integer, -amount:decimal), [default(0)]).
:- value(levy(+person:integer, -amount:decimal), [default(0)]).
:- value(disposable(+household:integer, -amount:decimal)).

net_income(Household, Net) :-
    [relief, act] :< disposable(Household, Net).

:- unit(act).

allowance(11850) th ['2018-04-06', '2019-04-05'].
allowance(12500) th ['2019-04-06', '2021-04-05'].
allowance(12570) th ['2021-04-06', inf].

threshold(34500) th ['2018-04-06', '2019-04-05'].
threshold(37700) th ['2019-04-06', inf].

basic_rate(0.2) th ['2018-04-06', inf].
higher_rate(0.4) th ['2018-04-06', inf].

levy_rate(0.12) th ['2018-04-06', '2022-04-05'].
levy_rate(0.1325) th ['2022-04-06', '2022-11-05'].
levy_rate(0.12) th ['2022-11-06', inf].

child_amount(1076.4) th ['2018-04-06', '2021-04-05'].
child_amount(1133.6) th ['2021-04-06', inf].

disposable(Household, Net) :-
    aggregate_all(sum(Pay), (lives_in(Household, Person), take_home(Person, Pay)), Income),
    aggregate_all(count, (lives_in(Household, Person), age(Person, Age), Age < 18), Children),
    benefit(Income, Children, Benefit),
    Net is Income + Benefit.

take_home(Person, Pay) :-
    wage(Person, Wage),
    tax(Person, Tax),
    levy(Person, Levy),
    Pay is Wage - Tax - Levy.

tax(Person, Tax) :-
    wage(Person, Wage),
    allowance(Allowance),
    threshold(Threshold),
    basic_rate(Basic),
    higher_rate(Higher),
    Taxable is max(0, Wage - Allowance),
    Tax is round(min(Taxable, Threshold) * Basic + max(0, Taxable - Threshold) * Higher, 2, half_up).

levy(Person, Levy) :-
    age(Person, Age),
    Age < 66,
    wage(Person, Wage),
    levy_rate(Rate),
    Levy is round(max(0, Wage - 9568) * Rate, 2, half_even).

benefit(Income, Children, Benefit) :-
    child_amount(Amount),
    Benefit is round(max(0, Children * Amount - max(0, Income - 50000) * 0.05), 2, down).

age(Person, Age) :-
    born(Person, Born),
    now(Today),
    date_diff(years, Born, Today, Age).

:- unit(relief) th ['2022-01-01', '2023-12-31'].

basic_rate(0.19).
child_amount(1248.5).
