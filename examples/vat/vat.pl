% Prices with VAT, across changes of rate. The rules never mention a date: each goal runs at
% the time of its caller, and finds the rate that was in force then.

:- set_prolog_flag(decimals, exact).

:- facts(rate/3, 'rates.csv',
         [columns([country:atom, band:atom, rate:decimal]), period(from, until)]).

band(de, book, reduced).
band(de, laptop, standard).
band(gb, book, zero).
band(gb, laptop, standard).

%% price(?Country, ?Product, +Net, -Gross) is nondet.
price(Country, Product, Net, Gross) :-
    band(Country, Product, Band),
    rate(Country, Band, Rate),
    Gross is round(Net * (1 + Rate), 2, half_up).

% Germany lowered its rates for the second half of 2020.
%? price(de, laptop, 999, Gross) at '2020-06-30'.
%= Gross = 1188.81
%? price(de, laptop, 999, Gross) at '2020-07-01'.
%= Gross = 1158.84

% Without a date, the goal is asked now.
%? price(Country, book, 20, Gross).
%= Country = de, Gross = 21.4
%= Country = gb, Gross = 20

% The table does not reach back this far.
%? price(gb, laptop, 999, Gross) at '1980-01-01'.
%= false
