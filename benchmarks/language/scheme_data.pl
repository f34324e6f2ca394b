% The tables that benchmarks/scheme generates, and the question that it times.
:- facts(lives_in/2, 'members.csv', [columns([household:integer, person:integer]), period(start, end)]).
:- facts(born/2, 'people.csv', [columns([person:integer, born:date])]).
:- facts(wage/2, 'wages.csv', [columns([person:integer, amount:decimal]), period(start, end)]).

benchmark(Total) :-
    aggregate_all(sum(Net), (day(Day), between(1, 2000, Household), net_income(Household, Net) at Day), Total).

day('2019-06-30').
day('2021-06-30').
day('2022-06-30').
day('2023-06-30').
day('2024-06-30').
