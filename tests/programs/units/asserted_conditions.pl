% A condition that is interpreted may call its own unit, as a compiled one may.
:- unit(market(Day)).
:- dynamic(market/1).
market(Day) th [1, 5] :-
    trading(Day).

trading(wed).
trading(sat).

%? [market(D)] at 2 :< item.
%= D = wed
%= D = sat
%? [market(sat)] at 9 :< item.
%= false
%? ([market(sat)] :< item) during P.
%= P = [1,5]
