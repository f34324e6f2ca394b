% Time: 10,000 point queries over 100,000 dated salaries, which benchmarks/compare generates.

:- time_domain(integer).
:- facts(salary/2, 'salaries.csv',
         [columns([person:integer, amount:integer]), period(start, end)]).

allowance(800) th [0, 2999].
allowance(1000) th [3000, inf].

tax_rate(20) th [0, 1999].
tax_rate(22) th [2000, 3999].
tax_rate(25) th [4000, inf].

taxable(Gross, Taxable) :-
    allowance(Free),
    Taxable is max(0, Gross - Free).

tax(Gross, Tax) :-
    taxable(Gross, Taxable),
    tax_rate(Percent),
    Tax is Taxable * Percent // 100.

net_pay(Person, Net) :-
    salary(Person, Gross),
    tax(Gross, Tax),
    Net is Gross - Tax.

benchmark(Total) :-
    queries(10000, 1, 0, Total).

queries(0, _, Total, Total) :-
    !.
queries(N, Seed, Total0, Total) :-
    Random is Seed * 48271 mod 2147483647,
    Person is Random mod 5000,
    Day is Random // 5000 mod 6000,
    (   net_pay(Person, Net) at Day
    ->  Total1 is Total0 + Net
    ;   Total1 = Total0
    ),
    M is N - 1,
    queries(M, Random, Total1, Total).
