:- theory(statute).
:- dynamic(exempt/1).
due(10).

:- theory(42).

:- unit([]).
owed(Amount) :-
    demo(restrict(statue, [2000, 2010]), due(Amount)).
