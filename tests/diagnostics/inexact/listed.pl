:- facts(price/2, 'prices.csv', [columns([item:atom, price:decimal])]).

sale(Prices) :-
    findall(Price, price(_, Price), Listed),
    maplist(scaled(0.9), Listed, Prices).

scaled(Factor, Price, Scaled) :- Scaled is Factor * Price.
