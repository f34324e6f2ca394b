:- set_prolog_flag(decimals, exact).
:- entry(price(+customer:atom, +net:decimal, -gross:decimal)).
:- entry(echo(+whole:integer, +day:date, +flag:bool, +parts:list(decimal), +any:term, -all:term)).
:- entry('<i>odd/name'(-text:atom)).
:- entry(broken(-result:integer)).
:- input(exempt/1).

rate(0.19) th ['2007-01-01', '2020-06-30'].
rate(0.16) th ['2020-07-01', '2020-12-31'].
rate(0.19) th ['2021-01-01', '2023-05-04'].
rate(0.19) th ['2023-05-06', inf].

price(Customer, Net, Gross) :-
    (   exempt(Customer)
    ->  Gross = Net
    ;   taxed(Net, Gross)
    ).

taxed(Net, Gross) :-
    rate(Rate),
    Gross is round(Net * (1 + Rate), 2, half_up).

echo(Whole, Day, Flag, Parts, Any, all(Next, Day, Flag, Parts, Any)) :-
    Next is Whole + 1.

'<i>odd/name'('<i>one</i> & "two"').

broken(_) :-
    throw('<i>thrown</i>').
