% The rule base of benchmarks/serve: a dated look-up and exact arithmetic.

:- set_prolog_flag(decimals, exact).
:- entry(price(+region:atom, +net:decimal, -gross:decimal)).

rate(north, 0.19) th ['2007-01-01', '2019-12-31'].
rate(north, 0.16) th ['2020-01-01', '2020-12-31'].
rate(north, 0.19) th ['2021-01-01', inf].
rate(south, 0.21) th ['2012-09-01', '2021-12-31'].
rate(south, 0.23) th ['2022-01-01', inf].

%!  price(+Region, +Net, -Gross) is semidet.
price(Region, Net, Gross) :-
    rate(Region, Rate),
    Gross is round(Net * (1 + Rate), 2, half_up).
