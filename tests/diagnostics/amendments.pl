% Amendments that the unit below them never sees.
winter(Fare) :- [discount, tariff] :< fare(10, Fare).
nested(Fare) :- tariff :> discount :> total(Fare).
next_year(Due) :- [budget, tax] :< due(Due).
summer(Fare) :- [festival, ferry] :< crossing(Fare).

:- unit(tariff).
per_mile(3).
fare(Miles, Fare) :- per_mile(Rate), Fare is Miles * Rate.
total(Fare) :- fare(5, Fare).

:- unit(discount).
per_mile(2).

% This one is seen, and each unit has a helper of its own.
:- unit(ferry).
ticket(8).
crossing(Fare) :- :# ticket(Price), rounded(Price, Fare).
rounded(X, Y) :- Y is ceiling(X).

:- unit(festival).
ticket(Price) :- :^ ticket(Usual), rounded(Usual / 3, Price).
rounded(X, Y) :- Y is floor(X).

% :# reaches only as far as the call of its own clause did.
:- unit(tax).
band(20).
due(Due) :- on_income(100, Due).
on_income(Income, Due) :- :# band(Rate), Due is Income * Rate // 100.

:- unit(budget).
band(21).

% Only queries name these. The last replaces the caller too.
:- unit(pension).
age(66).
retired(Age) :- age(Least), Age >= Least.

:- unit(proposal).
age(Age) :- :^ age(Old), Age is Old + 1.

:- unit(rewrite).
age(68).
retired(Age) :- age(Least), Age > Least.
