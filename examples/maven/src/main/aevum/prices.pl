% What the shop charges, and who gets a discount.

:- set_prolog_flag(decimals, exact).

:- entry(price(+territory:atom, +net:decimal, -gross:decimal)).
:- entry(loyal(+customer:atom)).
:- entry(instalment(+total:decimal, +count:integer, -number:integer, -amount:decimal)).

:- facts(rate/2, 'rates.csv', [columns([territory:atom, rate:decimal]), period(from, until)]).

:- include(loyalty).

%% price(+Territory, +Net, -Gross) is semidet.
price(Territory, Net, Gross) :-
    rate(Territory, Rate),
    Gross is round(Net * (1 + Rate), 2, half_up).

%% instalment(+Total, +Count, -Number, -Amount) is nondet.
%  The last instalment takes what rounding leaves over.
instalment(Total, Count, Number, Amount) :-
    Share is round(Total / Count, 2, down),
    between(1, Count, Number),
    (   Number < Count
    ->  Amount = Share
    ;   Amount is Total - Share * (Count - 1)
    ).

%? price('DE', 100, Gross) at '2020-08-01'.
%= Gross = 116
