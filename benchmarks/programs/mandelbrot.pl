% Floats: totals the escape times on a 60 by 60 grid.

benchmark(Total) :-
    cells(0, 0, Total).

cells(3600, Total, Total) :-
    !.
cells(Cell, Total0, Total) :-
    Re is (Cell mod 60) / 20.0 - 2.0,
    Im is (Cell // 60) / 20.0 - 1.5,
    escape(0, 0.0, 0.0, Re, Im, Steps),
    Total1 is Total0 + Steps,
    Next is Cell + 1,
    cells(Next, Total1, Total).

escape(Step, X, Y, Re, Im, Steps) :-
    Step < 100,
    X * X + Y * Y =< 4.0,
    !,
    X1 is X * X - Y * Y + Re,
    Y1 is 2.0 * X * Y + Im,
    Next is Step + 1,
    escape(Next, X1, Y1, Re, Im, Steps).
escape(Steps, _, _, _, _, Steps).
