% Bills under a tariff and its amendment. Both theories have clauses for price/2 and charge/3.
:- time_domain(integer).

:- theory(tariff).
price(day, 30) th [0, 9].
price(night, 12) th [0, inf].
charge(home, Units, Charge) th [0, inf] :-
    price(day, Day),
    price(night, Night),
    Charge is Units * Day + Units // 2 * Night.
readings(0, []).
readings(N, [Kind-Units|Readings]) :-
    N > 0,
    Which is N mod 2,
    kind(Which, Kind),
    Units is N mod 97,
    M is N - 1,
    readings(M, Readings).
kind(0, home).
kind(1, shop).
total([], Total, Total).
total([Kind-Units|Readings], Total0, Total) :-
    charge(Kind, Units, Charge),
    Total1 is Total0 + Charge,
    total(Readings, Total1, Total).
billed(Total) :-
    readings(5000, Readings),
    total(Readings, 0, Total).

:- theory(amendment).
price(day, 34) th [10, inf].
charge(shop, Units, Charge) th [5, inf] :-
    price(day, Day),
    Charge is 100 + Units * Day.
