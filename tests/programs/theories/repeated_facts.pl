% A dated fact that several theories of a union have is one answer at a point.
:- time_domain(integer).

:- theory(north).
stock(tea, 4) th [0, 9].
stock(rice, bags(2)) th [0, 9].
open th [0, 9].

:- theory(south).
stock(rice, bags(2)) th [5, 20].
stock(salt, 1) th [5, 20].
stock(tea, 4) th [5, 20].
open th [5, 20].

:- unit([]).

united(Goal) :-
    Union =.. [\/, north, south],
    demo(Union, Goal) at 7.

%? united(stock(Item, Amount)).
%= Item = tea, Amount = 4
%= Item = rice, Amount = bags(2)
%= Item = salt, Amount = 1
%? united(stock(tea, Amount)).
%= Amount = 4
%? united(stock(rice, bags(Count))).
%= Count = 2
%? united(open).
%= true
