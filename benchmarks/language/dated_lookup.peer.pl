% Every dated predicate takes the day as an argument. The salaries are asserted before timing.

:- dynamic(salary/4).

prepare :-
    open('salaries.pl', read, Stream),
    repeat,
    read(Stream, Fact),
    (   Fact == end_of_file
    ->  !,
        close(Stream)
    ;   assertz(Fact),
        fail
    ).

salary(Person, Amount, Day) :-
    salary(Person, Amount, Start, End),
    Start =< Day,
    Day =< End.

allowance(800, Day) :- Day =< 2999.
allowance(1000, Day) :- Day >= 3000.

tax_rate(20, Day) :- Day =< 1999.
tax_rate(22, Day) :- Day >= 2000, Day =< 3999.
tax_rate(25, Day) :- Day >= 4000.

taxable(Gross, Taxable, Day) :-
    allowance(Free, Day),
    Taxable is max(0, Gross - Free).

tax(Gross, Tax, Day) :-
    taxable(Gross, Taxable, Day),
    tax_rate(Percent, Day),
    Tax is Taxable * Percent // 100.

net_pay(Person, Net, Day) :-
    salary(Person, Gross, Day),
    tax(Gross, Tax, Day),
    Net is Gross - Tax.

benchmark(Total) :-
    queries(10000, 1, 0, Total).

queries(0, _, Total, Total) :-
    !.
queries(N, Seed, Total0, Total) :-
    Random is Seed * 48271 mod 2147483647,
    Person is Random mod 5000,
    Day is Random // 5000 mod 6000,
    (   net_pay(Person, Net, Day)
    ->  Total1 is Total0 + Net
    ;   Total1 = Total0
    ),
    M is N - 1,
    queries(M, Random, Total1, Total).
